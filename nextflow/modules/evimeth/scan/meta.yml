name: evimeth_scan
description: Compute the evidence for sites and regions in one shard of the genome.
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
    - model:
        type: file
        description: "The fitted model."
        pattern: "*.evm"
    - stores:
        type: file
        description: "The samples' count stores, in any order."
        pattern: "*.evc"
    - shard:
        type: integer
        description: "Which shard, from 1."
    - shards:
        type: integer
        description: "How many shards there are."
output:
  - shard:
      - meta:
          type: map
          description: "The input's meta map."
      - "*.evs":
          type: file
          description: "The shard's evidence."
  - versions:
      - "versions.yml":
          type: file
          description: "evimeth's version."
