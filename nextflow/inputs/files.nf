// Turns the user's paths into files that Nextflow can stage.

def isUrl(name) {
    return name ==~ '[A-Za-z][A-Za-z0-9]+://.*'
}

// The file of exactly this name: no character is a wildcard.
def existing(name, origin) {
    def path = file(name.toString(), glob: false)
    if (!path.exists() || path.isDirectory()) {
        error("${origin}: ${name}: no such file")
    }
    return path
}

// Nextflow's staging script lets the shell expand variables, wildcards and braces in a path, and it follows symbolic
// links first. Such a file gets a hard link, or else a copy, under the work folder, with _ for those characters.
def stageable(path) {
    def expanded = '[$*?\\[\\]{}\\p{Cntrl}]'
    if (path.scheme != 'file' || !(path.toRealPath().toString() + path.name).find(expanded)) {
        return path
    }
    def folder = "${path.toRealPath()} ${path.size()} ${path.lastModified()}".md5()
    def standIn = workflow.workDir.resolve("inputs/${folder}/${path.name.replaceAll(expanded, '_')}")
    if (!standIn.exists()) {
        standIn.parent.mkdirs()
        try {
            java.nio.file.Files.createLink(standIn, path.toRealPath())
        }
        catch (Exception _otherFileSystem) {
            path.copyTo(standIn.resolveSibling('.partial')).moveTo(standIn)
        }
    }
    return standIn
}

// A name for tags and files. A digest keeps apart the names that would otherwise become equal.
def idOf(name) {
    def plain = name.replaceAll('[^A-Za-z0-9._-]+', '_').replaceFirst('^[.-]', '_').take(60)
    return plain == name ? name : "${plain}_${name.md5().take(8)}".toString()
}
