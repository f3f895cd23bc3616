package org.evimeth.cli;

import java.util.ArrayList;
import java.util.List;
import org.evimeth.option.Options;
import org.evimeth.option.Section;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.OptionSpec;

/** Lists a command's own options, and then the declared ones under the headings of their sections. */
final class SectionedHelp implements IHelpSectionRenderer {
    @Override
    public String render(Help help) {
        List<OptionSpec> own = new ArrayList<>(help.commandSpec().options());
        StringBuilder sections = new StringBuilder();
        for (Section section : Options.SECTIONS) {
            List<OptionSpec> members = own.stream()
                    .filter(spec ->
                            (spec.userObject() != null && section.options().contains(spec.userObject()))
                                    || (section.stage() == Section.Stage.RUN && isAboutRunning(spec)))
                    .sorted((a, b) -> Boolean.compare(isAboutRunning(a), isAboutRunning(b)))
                    .toList();
            if (!members.isEmpty()) {
                sections.append(help.createHeading("%n%s:%n", section.title()));
                sections.append(help.optionListExcludingGroups(members));
                own.removeAll(members);
            }
        }
        return help.optionListExcludingGroups(own) + sections;
    }

    private static boolean isAboutRunning(OptionSpec spec) {
        return spec.usageHelp() || spec.versionHelp() || spec.longestName().equals("--quiet");
    }
}
