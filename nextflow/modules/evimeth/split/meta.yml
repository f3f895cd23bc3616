name: evimeth_split
description: Turn a table of all samples into a count store for each.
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
        description: "The study, as in `[ id: 'study' ]`."
    - sheet:
        type: file
        description: "The samples to take. It needs no `file` column."
    - tables:
        type: file
        description: "One table of all samples, or the methylated reads and then the depths."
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
        description: "The option that takes each of the files, or `[]`."
    - files:
        type: file
        description: "One file for each of those options, or `[]`."
  - - options:
        type: list
        description: "Arguments that reach evimeth as they are, as in `[ '--columns=chrom=1,position=2' ]`."
output:
  - stores:
      - meta:
          type: map
          description: "The input's meta map."
      - "*.evc":
          type: file
          description: "Each sample's counts, numbered in the sheet's order."
  - versions:
      - "versions.yml":
          type: file
          description: "evimeth's version."
