package dev.pliant.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.pliant.material.Section;
import dev.pliant.material.TubeLimits;
import dev.pliant.scene.CableModel;
import dev.pliant.scene.CableModel.Kind;
import dev.pliant.scene.CableSpec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CableModelsTest {
    private final List<CableSpec> cables =
            Samples.scene("scene.yaml", Samples.everyModel()).cables();

    @Test
    void eachModelHasItsOwnDefaults() {
        assertThat(cables)
                .extracting(CableSpec::model, CableSpec::selfContact)
                .containsExactly(
                        tuple(new CableModel(Kind.CHAINTUBE, true, true), false),
                        tuple(new CableModel(Kind.CHAINTUBE, false, false), false),
                        tuple(new CableModel(Kind.KINEMATIC, true, false), false),
                        tuple(new CableModel(Kind.KINEMATIC, true, false), false),
                        tuple(CableModel.ROD, true));
        assertThat(cables.get(2).segments()).isEqualTo(32);
        assertThat(cables.get(3).segments()).isEqualTo(8);
    }

    @Test
    void limitsAndSectionsReachTheSolver() {
        assertThat(cables.get(0).limits()).isEqualTo(new TubeLimits(0.2, Math.PI / 4, Math.toRadians(5)));
        assertThat(cables.get(1).limits())
                .isEqualTo(new TubeLimits(0.01, 0.98 / cables.get(1).segments() / 0.2, Math.toRadians(10)));
        assertThat(cables.subList(0, 3))
                .extracting(cable -> cable.material().section())
                .containsExactly(
                        new Section(Section.Shape.POLYGON, 6, 0),
                        new Section(Section.Shape.FLAT, 0, 0.08),
                        Section.ROUND);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            20 % | 20 | 3: materials.duct.maxStretch | from 0 to 0.9
            maxJointAngle: 45 | maxJointAngle: 0 | 3: materials.duct.maxJointAngle | from 0.001 to 180 deg
            maxJointTwist: 5 | maxJointTwist: 5 % | 3: materials.duct.maxJointTwist | expected an angle
            {shape: polygon, sides: 6} | polygon | 3: materials.duct.section | such as {shape: flat, width: 80 mm}
            sides: 6 | sides: 2 | 3: materials.duct.section.sides | from 3 to 16
            `, sides: 6` | `` | 3: materials.duct.section | "sides" is missing
            sides: 6 | sides: 6, width: 1 | 3: materials.duct.section.width | only an ellipse or a flat section
            sides: 6 | sides: 6, thickness: 6 mm | 3: materials.duct.section.thickness | the material's "diameter"
            shape: polygon | shape: round | 3: materials.duct.section.sides | only a polygon
            shape: flat | shape: elipse | 4: materials.strap.section.shape | did you mean "ellipse"?
            80 mm | 8 mm | 4: materials.strap.section.width | less than the diameter of 10 mm
            twist: 40 | twist: -46 | 6: cables[0].twist | twist by 45 degrees in all
            twist: 40 | restShape: path | 6: cables[0].restShape | a chaintube cannot be preformed
            twist: 40 | loads: [{at: end, mass: 1}] | 6: cables[0].loads | cannot bear loads
            at: 0.05 | at: 3 mm | 12: cables[2].holds[1].at | every 6.25 mm on "trunk", and the hold "root"
            segments: 8 | segments: 3 | 14: cables[3].segments | from 4 to 5,000
            segments: 8 | selfContact: true | 14: cables[3].selfContact | a kinematic cable never touches itself
            segments: 8 | contact: true | 14: cables[3].contact | touches nothing
            id: lead, | id: lead, gravity: false, | 15: cables[4].gravity | a rod always has weight
            id: lead, | id: lead, contact: false, | 15: cables[4].contact | a rod always touches
            cable: twig | cable: air | 17: joints[0].ends[0].cable | is a chaintube, which cannot be joined
            cable: twig | cable: lead | 17: joints[0].ends[1].cable | is a kinematic cable, but "lead" is a rod
            at: 0.05 | at: 0.102 | 17: joints[0].ends[1].at | the hold "rest" has the nearest such point
            at: 0.1}]} | at: 0.1}]}\\n  - {id: j, ends: [{cable: twig, at: 2 cm}]} | 18: joints[1].ends[0].at | "fork"
            joints: | ties: [{id: t, position: [0.2, 0, 0], cables: [lead, trunk]}]\\njoints: | 16: ties[0].cables[1] | only rods
            """)
    void whatAModelCannotDoIsPlacedAndExplained(String good, String bad, String place, String advice) {
        Samples.assertRefused(Samples.everyModel(), good, bad, place, advice);
    }
}
