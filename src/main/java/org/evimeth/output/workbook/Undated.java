package org.evimeth.output.workbook;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Copies a workbook without the time of its making, which the library always adds, so that reruns give equal bytes. */
final class Undated {
    private static final String PROPERTIES = "docProps/core.xml";

    /** ZIP entries need a date, and this one is inside the format's range in every time zone. */
    private static final LocalDateTime NO_DATE = LocalDateTime.of(1980, 2, 1, 0, 0);

    private Undated() {}

    static void copy(Path from, Path to) throws IOException {
        try (ZipFile source = new ZipFile(from.toFile());
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(to)))) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : Collections.list(source.entries())) {
                ZipEntry copy = new ZipEntry(entry.getName());
                copy.setTimeLocal(NO_DATE);
                out.putNextEntry(copy);
                try (InputStream in = source.getInputStream(entry)) {
                    if (entry.getName().equals(PROPERTIES)) {
                        String xml = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                        out.write(xml.replaceAll("<(dcterms:\\w+)[^>]*>[^<]*</\\1>", "")
                                .getBytes(StandardCharsets.UTF_8));
                    } else {
                        in.transferTo(out);
                    }
                }
            }
        }
    }
}
