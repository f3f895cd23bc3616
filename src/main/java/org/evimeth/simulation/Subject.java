package org.evimeth.simulation;

import java.util.ArrayList;
import java.util.List;

/**
 * One sample of a simulated study.
 *
 * @param index its row in the sample sheet, from 0
 * @param group its group, or in a trend its dose
 * @param individual whom it was taken from, from 0; samples of a pair share it, and so do repeats
 * @param series the number that it shares with its repeats alone
 * @param librarySize its depth relative to the study's
 */
record Subject(
        int index,
        String name,
        int group,
        boolean secondStrain,
        int individual,
        int series,
        boolean secondBatch,
        int age,
        double librarySize) {
    static final int MIDDLE_AGE = 50;

    /**
     * Batch and age are partly confounded with the group, so that a model must allow for them: a third of the controls
     * and two thirds of the others are in the second batch, and the others are ten years older on average.
     */
    static List<Subject> draw(SimulationSettings settings) {
        List<Subject> subjects = new ArrayList<>();
        SimulationSettings.Design design = settings.design();
        List<Integer> sizes = design.cellSizes();
        int series = 0;
        for (int cell = 0; cell < sizes.size(); cell++) {
            boolean secondStrain = design.kind() == StudyKind.INTERACTION && cell >= 2;
            int group = secondStrain ? cell - 2 : cell;
            for (int replicate = 0; replicate < sizes.get(cell); replicate++, series++) {
                RandomStream random = new RandomStream(settings.seed(), RandomStream.Purpose.SAMPLES, cell, replicate);
                boolean secondBatch = (replicate % 3 == 1) == (group == 0);
                int age = random.between(25, 65) + (group == 0 ? 0 : 10);
                int pair = replicate + (secondStrain ? sizes.get(0) : 0);
                String name = cellName(design.kind(), group, secondStrain) + "_" + (replicate + 1);
                for (int repeat = 1; repeat <= design.repeats(); repeat++) {
                    subjects.add(new Subject(
                            subjects.size(),
                            design.repeats() > 1 ? name + "_" + repeat : name,
                            group,
                            secondStrain,
                            design.paired() ? pair : series,
                            series,
                            secondBatch,
                            age,
                            random.uniform(0.8, 1.2)));
                }
            }
        }
        return subjects;
    }

    private static String cellName(StudyKind kind, int group, boolean secondStrain) {
        return switch (kind) {
            case GROUPS -> groupName(group);
            case TREND -> "dose" + group;
            case INTERACTION -> groupName(group) + (secondStrain ? "_B" : "_A");
        };
    }

    static String groupName(int group) {
        return switch (group) {
            case 0 -> "control";
            case 1 -> "treatment";
            default -> "group" + (group + 1);
        };
    }

    String fileName() {
        return name + ".cov.gz";
    }
}
