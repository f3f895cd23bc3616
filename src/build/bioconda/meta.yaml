# A Bioconda recipe. It is untested: conda-build has not run it. From the project's root, after 'mvn verify':
#   conda build -c conda-forge -c bioconda src/build/bioconda
# To submit it, replace the source's url by that of the published archive with its sha256, and add the home and licence.
{% set version = "0.3.0" %}

package:
  name: evimeth
  version: {{ version }}

source:
  url: ../../../target/evimeth-{{ version }}.tar.gz

build:
  number: 0
  noarch: generic
  run_exports:
    - {{ pin_subpackage("evimeth", max_pin="x.x") }}

requirements:
  run:
    - bash
    - openjdk >=17

test:
  commands:
    - evimeth --version
    - evimeth call --samples "$PREFIX/share/evimeth/test-resources/example/samples.csv" --output out/example

about:
  summary: Differential DNA methylation from counts or alignments
