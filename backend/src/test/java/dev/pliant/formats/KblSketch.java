package dev.pliant.formats;

import dev.pliant.math.Vec3;
import dev.pliant.scene.Scene;
import java.util.List;

/** Writes KBL files of bare geometry, in millimetres. */
final class KblSketch {
    private final StringBuilder points = new StringBuilder();
    private final StringBuilder rest = new StringBuilder();
    private int count;

    static Scene scene(byte[] kbl) {
        return SceneReader.read("scene.yaml", new KblImport("a.kbl", kbl, List.of()).scene(), Samples.NO_FILES);
    }

    private String point(double x, double y, double z) {
        String id = "p" + count++;
        points.append("<Cartesian_point id='" + id + "'>");
        List.of(x, y, z).forEach(value -> points.append("<Coordinates>" + value + "</Coordinates>"));
        points.append("</Cartesian_point>\n");
        return id;
    }

    KblSketch node(String id, Vec3 at) {
        rest.append("<Node id='%s'><Cartesian_point>%s</Cartesian_point></Node>\n"
                .formatted(id, point(at.x(), at.y(), at.z())));
        return this;
    }

    /** A curve through control points given as x and y in turn, at a height of 100. */
    String curve(int degree, double... plan) {
        StringBuilder ids = new StringBuilder();
        for (int i = 0; i < plan.length; i += 2) {
            ids.append(point(plan[i], plan[i + 1], 100)).append(' ');
        }
        return "<Center_curve><Degree>%s</Degree><Control_points>%s</Control_points></Center_curve>"
                .formatted(degree, ids);
    }

    static String length(String tag, double millimetres) {
        return "<%s><Unit_component>mm</Unit_component><Value_component>%s</Value_component></%s>"
                .formatted(tag, millimetres, tag);
    }

    KblSketch segment(String start, String end, String contents) {
        rest.append("<Segment><Start_node>%s</Start_node><End_node>%s</End_node>%s</Segment>\n"
                .formatted(start, end, contents));
        return this;
    }

    byte[] bytes() {
        return Samples.bytes(
                "<KBL_container>\n" + points + rest + "<Unit id='mm'><Unit_name>mm</Unit_name></Unit></KBL_container>");
    }
}
