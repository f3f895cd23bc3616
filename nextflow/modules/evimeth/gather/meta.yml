name: evimeth_gather
description: Control the FDR over all shards, and write the tables, tracks and report.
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
    - shards:
        type: file
        description: "Every shard of the model, in any order."
        pattern: "*.evs"
  - - file_options:
        type: list
        description: "The option that takes each of the files, as in `[ '--annotate', '--chrom-sizes' ]`, or `[]`."
    - files:
        type: file
        description: "One file for each of those options, or `[]`."
  - - options:
        type: list
        description: "Arguments that reach evimeth as they are, as in `[ '--hub=hg38' ]`."
output:
  - results:
      - meta:
          type: map
          description: "The input's meta map."
      - "${prefix}[._]*":
          type: file
          description: "Every file that was written, including those below."
  - sites:
      - meta:
          type: map
          description: "The input's meta map."
      - "*.sites.tsv.gz":
          type: file
          description: "Every tested site."
      - "*.sites.tsv.gz.{tbi,csi}":
          type: file
          description: "Its tabix index."
  - regions:
      - meta:
          type: map
          description: "The input's meta map."
      - "*.regions.tsv.gz":
          type: file
          description: "Every candidate or given region."
      - "*.regions.tsv.gz.{tbi,csi}":
          type: file
          description: "Its tabix index."
  - dmcs:
      - meta:
          type: map
          description: "The input's meta map."
      - "*.dmc.bed":
          type: file
          description: "The called sites."
  - dmrs:
      - meta:
          type: map
          description: "The input's meta map."
      - "*.dmr.bed":
          type: file
          description: "The called regions."
  - domains:
      - meta:
          type: map
          description: "The input's meta map."
      - "*.domains.bed":
          type: file
          description: "The called domains."
  - indexed_calls:
      - meta:
          type: map
          description: "The input's meta map."
      - "*.{dmr,dmc,domains}.bed.gz*":
          type: file
          description: "The calls as BGZF, and their indexes, if `--outputs` names `dmr-gz` or `dmc-gz`."
  - levels:
      - meta:
          type: map
          description: "The input's meta map."
      - "*.dmr.samples.tsv":
          type: file
          description: "Each sample's level in each called region."
  - genes:
      - meta:
          type: map
          description: "The input's meta map."
      - "*.genes.tsv":
          type: file
          description: "The genes with a call, if `--annotate` gives genes."
  - gene_sets:
      - meta:
          type: map
          description: "The input's meta map."
      - "*.gene_sets.tsv":
          type: file
          description: "The tested gene sets, with `--gene-sets`."
  - workbook:
      - meta:
          type: map
          description: "The input's meta map."
      - "*.xlsx":
          type: file
          description: "The workbook."
  - tracks:
      - meta:
          type: map
          description: "The input's meta map."
      - "*.{bw,bb,track.bed}":
          type: file
          description: "bigWig, bigBed and BED tracks, unless `--outputs` or `--no-tracks` leaves them out."
  - igv:
      - meta:
          type: map
          description: "The input's meta map."
      - "*.igv.xml":
          type: file
          description: "An IGV session of the tracks."
  - hub:
      - meta:
          type: map
          description: "The input's meta map."
      - "*.hub.txt":
          type: file
          description: "A UCSC track hub, with `--hub`."
  - report:
      - meta:
          type: map
          description: "The input's meta map."
      - "*.report.html":
          type: file
          description: "The report."
  - multiqc:
      - meta:
          type: map
          description: "The input's meta map."
      - "*_mqc.json":
          type: file
          description: "Custom content for MultiQC."
  - summary:
      - meta:
          type: map
          description: "The input's meta map."
      - "*.summary.json":
          type: file
          description: "The options, filters and numbers of calls."
  - versions:
      - "versions.yml":
          type: file
          description: "evimeth's version."
