from hypothesis import settings

from support.checkout import register_package

register_package()

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=50)
settings.load_profile("seeded")
