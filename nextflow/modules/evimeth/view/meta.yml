name: evimeth_view
description: Write what needs no test from the count stores, by explore, matrix or plot.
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
    - command:
        type: string
        description: "`explore`, `matrix` or `plot`."
    - options:
        type: list
        description: "Arguments that reach evimeth as they are, as in `[ '--gene=TP53' ]`."
    - file_options:
        type: list
        description: "The option that takes each of the files, as in `[ '--annotate' ]`, or `[]`."
    - files:
        type: file
        description: "One file for each of those options, or `[]`."
    - calls:
        type: file
        description: "For `plot`, the called regions, sites and domains of one run; or `[]`."
output:
  - results:
      - meta:
          type: map
          description: "The input's meta map."
      - "${prefix}.*":
          type: file
          description: "Every file that was written."
  - versions:
      - "versions.yml":
          type: file
          description: "evimeth's version."
