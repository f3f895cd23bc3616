package org.evimeth.call.evidence;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A fitted model's numbers by name, which is how a model file holds them. A missing name is an error, never a 0. */
public final class Parameters {
    private final Map<String, double[]> values = new LinkedHashMap<>();

    /** Adds one number, or an array of them. */
    public Parameters with(String name, double... numbers) {
        values.put(name, numbers.clone());
        return this;
    }

    /** The names, in the order in which they were added. */
    public List<String> names() {
        return List.copyOf(values.keySet());
    }

    /** The numbers of a name. */
    public double[] numbers(String name) {
        double[] numbers = values.get(name);
        if (numbers == null) {
            throw new IllegalArgumentException("the parameter '" + name + "' is missing");
        }
        return numbers.clone();
    }

    /** The only number of a name. */
    public double number(String name) {
        double[] numbers = numbers(name);
        if (numbers.length != 1) {
            throw new IllegalArgumentException("the parameter '" + name + "' is not one number");
        }
        return numbers[0];
    }
}
