// Finds each sample's counts in the output folder of nf-core/methylseq.

// The patterns of what follows a sample's name in the name of its counts, by folder. Bismark's coverage holds only CpGs.
def endingsOf(context) {
    def cpg = context in ['CG', 'CPG']
    def methyldackel = ['methyldackel': "(\\.markdup|\\.deduplicated)?\\.sorted_${cpg ? 'CpG' : context}\\.(bedGraph|methylKit)"]
    def coverage = '(_1_val_1|_trimmed)?_bismark_[a-z0-9]+(_pe)?(\\.deduplicated)?\\.bismark\\.cov\\.gz'
    def bismark = ['bismark', 'bismark_hisat'].collectEntries { aligner -> [aligner + '/methylation_calls/methylation_coverage', coverage] }
    return cpg ? bismark + methyldackel : methyldackel
}

// A function from a row of the sheet to its sample's one file. A name must match whole, so s1 never gets the counts of s10.
def countsFinder(outdir, context) {
    def root = file(outdir.toString(), glob: false)
    def endings = endingsOf((context ?: 'CG').toString().toUpperCase(Locale.ROOT))
    def folders = endings.findAll { folder, _ending -> root.resolve(folder).exists() }
    if (!folders) {
        error("--methylseq: ${outdir} has no folder ${endings.keySet().join(' or ')}")
    }
    def listed = folders.collectMany { folder, ending -> root.resolve(folder).listFiles().collect { path -> [path, ending] } }
    if (folders.keySet().any { folder -> folder.startsWith('bismark') }) {
        log.info("By default methylseq has Bismark ignore two bases at each end of read 2, so its counts differ from a plain recount.")
    }
    return { row ->
        def found = listed
            .findAll { path, ending -> path.name.startsWith(row.sample) && path.name.drop(row.sample.size()) ==~ ending }
            .collect { path, _ending -> path }
        if (found.size() != 1) {
            def problem = found ? "several files of counts, ${found.collect { path -> path.name }.sort().join(' and ')}," : 'no counts'
            error("${row.origin}: the sample '${row.sample}' has ${problem} in ${outdir}; use methylseq's name for it, or give the sheet a file column")
        }
        return found[0]
    }
}
