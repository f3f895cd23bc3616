name: evimeth_sheet
description: List a sample sheet's rows as evimeth reads them.
keywords:
  - methylation
  - sample sheet
tools:
  - evimeth:
      description: Finds differentially methylated sites and regions.
input:
  - - meta:
        type: map
        description: "The study, as in `[ id: 'study' ]`."
    - sheet:
        type: file
        description: "A CSV, TSV or .xlsx sample sheet."
  - - options:
        type: list
        description: "--sample-column and --group-column, where the sheet needs them."
output:
  - rows:
      - meta:
          type: map
          description: "The input's meta map."
      - "rows.json":
          type: file
          description: "Each row's line, sample, file, format and read_tag."
  - versions:
      - "versions.yml":
          type: file
          description: "evimeth's version."
