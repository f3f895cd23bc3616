name: evimeth_fit
description: Learn a study's noise and settle every option that affects its results.
keywords:
  - methylation
  - bisulfite
  - differential
tools:
  - evimeth:
      description: Finds differentially methylated sites and regions.
input:
  - - meta:
        type: map
        description: "The study, as in `[ id: 'study' ]`. The id starts the outputs' names."
    - sheet:
        type: file
        description: "The sample sheet. The files that it lists are not opened."
    - stores:
        type: file
        description: "One count store for each sample, in the order of the samples' first rows in the sheet."
        pattern: "*.evc"
  - - meta2:
        type: map
        description: "The reference, as in `[ id: 'GRCh38' ]`."
    - fasta:
        type: file
        description: "The genome, or `[]`."
        pattern: "*.{fa,fasta,fna}{,.gz}"
    - fai:
        type: file
        description: "Its index, or `[]`."
        pattern: "*.fai"
  - - file_options:
        type: list
        description: "The option that takes each of the files, as in `[ '--regions', '--exclude' ]`, or `[]`."
    - files:
        type: file
        description: "One file for each of those options, or `[]`."
  - - options:
        type: list
        description: "Arguments that reach evimeth as they are, as in `[ '--covariate=batch' ]`."
output:
  - model:
      - meta:
          type: map
          description: "The input's meta map."
      - "*.evm":
          type: file
          description: "The fitted model."
  - versions:
      - "versions.yml":
          type: file
          description: "evimeth's version."
