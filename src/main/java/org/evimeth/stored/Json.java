package org.evimeth.stored;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A JSON object whose keys are asked for by name. A missing key is an error unless a default is given. */
record Json(JsonObject object) {
    JsonElement get(String key) {
        JsonElement value = object.get(key);
        if (value == null || value.isJsonNull()) {
            throw new JsonParseException("the key '" + key + "' is missing");
        }
        return value;
    }

    Json at(String key) {
        return new Json(get(key).getAsJsonObject());
    }

    String text(String key) {
        return get(key).getAsString();
    }

    int integer(String key) {
        return get(key).getAsInt();
    }

    <T> List<T> list(String key, Function<JsonElement, T> each) {
        return get(key).getAsJsonArray().asList().stream().map(each).toList();
    }

    List<String> texts(String key) {
        return list(key, JsonElement::getAsString);
    }

    <T> List<T> objects(String key, Function<Json, T> each) {
        return list(key, element -> each.apply(new Json(element.getAsJsonObject())));
    }

    /** An object of these keys and values in turn, which keeps their order. */
    static Map<String, Object> of(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put(String.valueOf(keysAndValues[i]), keysAndValues[i + 1]);
        }
        return map;
    }
}
