name: evimeth_counts
description: Count one sample's tables or alignments into a count store.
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
        description: "The sample, as in `[ id: 'liver_1', format: 'dss' ]`. Without a format, it is detected. A read_tag such as HP:1 keeps only those reads."
    - lanes:
        type: file
        description: "Count tables, SAM, BAM or CRAM files, which are summed. No index is needed."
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
        description: "Arguments that reach evimeth as they are, as in `[ '--min-mapq=20' ]`."
output:
  - store:
      - meta:
          type: map
          description: "The input's meta map."
      - "*.evc":
          type: file
          description: "The sample's counts, sorted and indexed."
  - versions:
      - "versions.yml":
          type: file
          description: "evimeth's version."
