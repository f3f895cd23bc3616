package org.evimeth.simulation;

import java.util.ArrayList;
import java.util.List;

/**
 * One sample of a simulated study.
 *
 * @param index its row in the sample sheet, from 0
 * @param replicate its place in its group, from 0; samples of a pair share it
 * @param librarySize its depth relative to the study's
 */
record Subject(int index, int group, int replicate, boolean secondBatch, int age, double librarySize) {
    static final int MIDDLE_AGE = 50;

    /**
     * Batch and age are partly confounded with the group, so that a model must allow for them: a third of the controls
     * and two thirds of the others are in the second batch, and the others are ten years older on average.
     */
    static List<Subject> draw(SimulationSettings settings) {
        List<Subject> subjects = new ArrayList<>();
        List<Integer> sizes = settings.design().groupSizes();
        for (int group = 0; group < sizes.size(); group++) {
            for (int replicate = 0; replicate < sizes.get(group); replicate++) {
                RandomStream random = new RandomStream(settings.seed(), RandomStream.Purpose.SAMPLES, group, replicate);
                boolean secondBatch = (replicate % 3 == 1) == (group == 0);
                int age = random.between(25, 65) + (group == 0 ? 0 : 10);
                subjects.add(
                        new Subject(subjects.size(), group, replicate, secondBatch, age, random.uniform(0.8, 1.2)));
            }
        }
        return subjects;
    }

    static String groupName(int group) {
        return switch (group) {
            case 0 -> "control";
            case 1 -> "treatment";
            default -> "group" + (group + 1);
        };
    }

    String name() {
        return groupName(group) + "_" + (replicate + 1);
    }

    String fileName() {
        return name() + ".cov.gz";
    }
}
