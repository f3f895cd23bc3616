# Untested: it needs the package that src/build/bioconda describes, which Bioconda does not have yet.
channels:
  - conda-forge
  - bioconda
dependencies:
  - bioconda::evimeth=0.3.0
