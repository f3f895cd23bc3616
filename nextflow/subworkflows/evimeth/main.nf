include { EVIMETH_COUNTS } from '../../modules/evimeth/counts/main'
include { EVIMETH_SPLIT } from '../../modules/evimeth/split/main'
include { EVIMETH_FIT } from '../../modules/evimeth/fit/main'
include { EVIMETH_SCAN } from '../../modules/evimeth/scan/main'
include { EVIMETH_GATHER } from '../../modules/evimeth/gather/main'
include { EVIMETH_VIEW } from '../../modules/evimeth/view/main'
include { listOf } from '../../modules/evimeth/shell'

// [ options, files ] from a map of files, or of lists of them, under the names of their options with _ for -.
def optionsAndFiles(named) {
    def pairs = named.collectMany { name, paths ->
        (paths instanceof List ? paths : [paths]).findAll { path -> path != null }.collect { path -> ['--' + name.replace('_', '-'), path] }
    }
    return [pairs.collect { pair -> pair[0] }, pairs.collect { pair -> pair[1] }]
}

// One study, from its samples' files to its results. It reads no params, so another pipeline can include it.
workflow EVIMETH {
    take:
    ch_samples // channel: [ meta, lanes ], in the sheet's order of distinct samples; each meta.id is unique
    ch_sheet // channel of one item: [ meta, sheet ]
    files // map of optional files: fasta, fai, regions, chrom_sizes, and the lists intervals, exclude, annotate;
    // count_matrix, the one or two tables of all samples, in place of ch_samples;
    // and under counts, fit and gather, maps of the files for any option of that stage
    options // map of optional lists of arguments: counts, split, fit, gather;
    // and under views, a list of maps [ command, name, options, files ] for explore, outliers, matrix and plot;
    // with views_only set, no groups are compared
    shards // integer

    main:
    def reference = [[id: 'reference'], files.fasta ?: [], files.fai ?: []]
    EVIMETH_COUNTS(ch_samples, reference, optionsAndFiles(files.counts ?: [:]), options.counts ?: [])

    EVIMETH_SPLIT(
        ch_sheet.filter { _item -> files.count_matrix as boolean }.map { meta, sheet -> [meta, sheet, files.count_matrix] },
        reference,
        optionsAndFiles(files.counts ?: [:]),
        options.split ?: [],
    )
    ch_split = EVIMETH_SPLIT.out.stores.map { meta, stores -> [meta, listOf(stores).sort { store -> store.name }] }

    // Tasks end in any order, and where their sources do not tell the stores apart, fit goes by their place.
    ch_stores = EVIMETH_COUNTS.out.store
        .map { meta, store -> [meta.id, store] }
        .toList()
        .map { pairs -> [pairs.collectEntries()] }
        .combine(ch_samples.map { meta, _lanes -> meta.id }.toList().map { ids -> [ids] })
        .filter { stores, ids -> ids && stores.size() == ids.size() }
        .map { stores, ids -> [ids.collect { id -> stores[id] }] }
        .mix(ch_split.map { _meta, stores -> [stores] })

    EVIMETH_FIT(
        ch_sheet.filter { _item -> !options.views_only }.combine(ch_stores),
        reference,
        optionsAndFiles(files.subMap(['regions', 'intervals', 'exclude']) + (files.fit ?: [:])),
        options.fit ?: [],
    )
    ch_fitted = EVIMETH_FIT.out.model.combine(ch_stores)

    EVIMETH_SCAN(ch_fitted.flatMap { fitted -> (1..shards).collect { shard -> fitted + [shard, shards] } })

    // A fixed order lets -resume recognise the task.
    ch_shards = EVIMETH_SCAN.out.shard.groupTuple(sort: { shard -> shard.name })
    EVIMETH_GATHER(
        ch_fitted.join(ch_shards),
        optionsAndFiles(files.subMap(['annotate', 'chrom_sizes']) + (files.gather ?: [:])),
        options.gather ?: [],
    )

    // Only a figure waits for the calls.
    ch_calls = EVIMETH_GATHER.out.dmrs
        .mix(EVIMETH_GATHER.out.dmcs, EVIMETH_GATHER.out.domains, EVIMETH_GATHER.out.indexed_calls)
        .flatMap { _meta, calls -> calls instanceof List ? calls : [calls] }
        .toSortedList { a, b -> a.name <=> b.name }
        .map { calls -> [calls] }
    ch_views = ch_sheet
        .combine(ch_stores)
        .flatMap { meta, sheet, stores ->
            (options.views ?: []).collect { view ->
                def id = view.name ? "${meta.id}.${view.name}".toString() : meta.id
                [meta + [id: id], sheet, stores, view.command, view.options ?: []] + optionsAndFiles(view.files ?: [:])
            }
        }
        .branch { view ->
            figure: view[3] == 'plot'
            other: true
        }
    EVIMETH_VIEW(ch_views.figure.combine(ch_calls).mix(ch_views.other.map { view -> view + [[]] }))

    emit:
    stores = EVIMETH_COUNTS.out.store.mix(ch_split.transpose())
    model = EVIMETH_FIT.out.model
    results = EVIMETH_GATHER.out.results
    sites = EVIMETH_GATHER.out.sites
    regions = EVIMETH_GATHER.out.regions
    dmcs = EVIMETH_GATHER.out.dmcs
    dmrs = EVIMETH_GATHER.out.dmrs
    domains = EVIMETH_GATHER.out.domains
    indexed_calls = EVIMETH_GATHER.out.indexed_calls
    levels = EVIMETH_GATHER.out.levels
    genes = EVIMETH_GATHER.out.genes
    gene_sets = EVIMETH_GATHER.out.gene_sets
    workbook = EVIMETH_GATHER.out.workbook
    views = EVIMETH_VIEW.out.results
    tracks = EVIMETH_GATHER.out.tracks
    igv = EVIMETH_GATHER.out.igv
    hub = EVIMETH_GATHER.out.hub
    report = EVIMETH_GATHER.out.report
    multiqc = EVIMETH_GATHER.out.multiqc
    summary = EVIMETH_GATHER.out.summary
    versions = EVIMETH_COUNTS.out.versions.mix(EVIMETH_SPLIT.out.versions, EVIMETH_FIT.out.versions, EVIMETH_SCAN.out.versions, EVIMETH_GATHER.out.versions, EVIMETH_VIEW.out.versions)
}
