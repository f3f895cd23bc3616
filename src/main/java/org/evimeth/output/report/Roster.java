package org.evimeth.output.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evimeth.call.Model;

/**
 * The order in which the report shows samples, and each group's look. Control and treatment come first; otherwise the
 * order is the sheet's. Samples are numbered as in the design.
 */
final class Roster {
    private static final int COLOURS = 6;
    private static final int LONGEST_LEGEND = 12;

    /** Circle, triangle, square, diamond and inverted triangle, as paths from their centres. */
    private static final List<String> SHAPES = List.of(
            "m-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0",
            "m0-6l6 10.5h-12z",
            "m-4.5-4.5h9v9h-9z",
            "m0-6l6 6l-6 6l-6-6z",
            "m0 6l6-10.5h-12z");

    private final List<String> names;
    private final List<String> groups;
    private final List<List<Integer>> members;
    private final List<Integer> order = new ArrayList<>();
    private final int[] groupOf;

    Roster(Model model) {
        this(
                model.design().samples(),
                model.design().sampleGroups(),
                model.sheetOrder(),
                model.design()
                        .contrast()
                        .sides()
                        .map(sides -> List.of(sides.control(), sides.treatment()))
                        .orElse(List.of()));
    }

    /** Samples in the sheet's order, each with its group or its value in any other column. */
    Roster(List<String> names, List<String> sampleGroups) {
        this(names, sampleGroups, names, List.of());
    }

    /** Those of the leading groups that have a sample come first. */
    Roster(List<String> names, List<String> sampleGroups, List<String> sheetOrder, List<String> leading) {
        this.names = names;
        Map<String, Integer> index = new HashMap<>();
        for (String name : names) {
            index.put(name, index.size());
        }
        Map<String, List<Integer>> byGroup = new LinkedHashMap<>();
        leading.stream().filter(sampleGroups::contains).forEach(group -> byGroup.put(group, new ArrayList<>()));
        for (String name : sheetOrder) {
            int sample = index.getOrDefault(name, -1);
            byGroup.computeIfAbsent(sampleGroups.get(sample), group -> new ArrayList<>())
                    .add(sample);
        }
        groups = List.copyOf(byGroup.keySet());
        members = List.copyOf(byGroup.values());
        groupOf = new int[index.size()];
        for (int group = 0; group < groups.size(); group++) {
            for (int sample : members.get(group)) {
                groupOf[sample] = group;
                order.add(sample);
            }
        }
    }

    List<Integer> order() {
        return order;
    }

    List<String> groups() {
        return groups;
    }

    /** Each group's samples. */
    List<List<Integer>> members() {
        return members;
    }

    int groupOf(int sample) {
        return groupOf[sample];
    }

    String name(int sample) {
        return names.get(sample);
    }

    String groupName(int sample) {
        return groups.get(groupOf[sample]);
    }

    /** The class that gives a group its colour and dashes. */
    static String style(int group) {
        return "g" + group % COLOURS;
    }

    /** Draws a group's symbol. Colours and shapes differ in number, so thirty groups look different. */
    static void symbol(Markup out, int group, double x, double y) {
        out.path("dot " + style(group))
                .point('M', x, y)
                .raw(SHAPES.get(group % SHAPES.size()))
                .endPath();
    }

    /** A group's symbol in a line of text. */
    static void inlineSymbol(Markup out, int group) {
        out.raw("<svg class=symbol aria-hidden=true viewBox=\"0 0 14 14\">");
        symbol(out, group, 7, 7);
        out.raw("</svg>");
    }

    /** Names the groups, by their lines or by their symbols. */
    void legend(Markup out, boolean lines) {
        out.raw("<p class=legend>");
        for (int group = 0; group < Math.min(LONGEST_LEGEND, groups.size()); group++) {
            out.raw("<span>");
            if (lines) {
                out.raw("<svg class=stroke aria-hidden=true viewBox=\"0 0 28 14\">");
                out.path("line " + style(group)).raw("M1 7h26").endPath().raw("</svg>");
            } else {
                inlineSymbol(out, group);
            }
            out.text(Wording.shortened(groups.get(group), 40)).raw("</span>");
        }
        if (groups.size() > LONGEST_LEGEND) {
            out.element("span", "and " + Wording.count(groups.size() - LONGEST_LEGEND, "more group"));
        }
        out.raw("</p>");
    }
}
