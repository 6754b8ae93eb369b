"""Tasks that Dask workers can import."""

import os
import time

from smallarea.algorithms.messages import InputError, tr
from smallarea.algorithms.parallel import stream


def weighted_noise(weights, replicate, progress):
    return float(weights @ stream(7, replicate).normal(size=len(weights)))


def slow_noise(weights, replicate, progress):
    time.sleep(0.05)
    return weighted_noise(weights, replicate, progress), os.getpid(), id(weights)


def refuse_three(_shared, item, progress):
    if item == 3:
        raise InputError("three is refused")
    return item


def worded_or_dead(wording, dies, progress):
    if dies:
        os._exit(1)
    with wording.in_use():
        return tr("Estimate"), os.getpid()
