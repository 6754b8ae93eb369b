# QGIS as many offices have it: the oldest supported versions, and none of the optional packages.
name: smallarea-stock
channels:
  - conda-forge
  - nodefaults
dependencies:
  - qgis=3.40
  - libblas=*=*openblas
  - numpy=1.26
  - pandas=2.2
  - scipy
  - geopandas
  - pytest
  - pytest-xdist
  - hypothesis
