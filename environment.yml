# conda-forge's OpenFOAM.com v2412, with what building, running and testing need.
#
#     micromamba create -f environment.yml      or: conda env create -f environment.yml
#     micromamba activate solitaryBabenko
name: solitaryBabenko
channels:
  - conda-forge
  - nodefaults
dependencies:
  - openfoam=2412

  # The compiler that built it. wmake also calls it by its short names.
  - gxx_linux-64=13
  - gxx=13
  - make
  - fftw
  - libboost-devel

  # Reports and tests
  - python=3.12
  - numpy
  - matplotlib-base
  - scipy
  - pkg-config
  - pytest
  - pytest-xdist

  # The Python module
  - pip
  - pybind11
  - setuptools
  - wheel
