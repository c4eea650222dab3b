package dev.pliant.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1e5           | FORCE           | 100000
            -.5           | LENGTH          | -0.5
            −2 cm         | LENGTH          | -0.02
            8mm           | LENGTH          | 0.008
            8\u00A0mm     | LENGTH          | 0.008
            8,5 mm        | LENGTH          | 0.0085
            0,125         | LENGTH          | 0.125
            40 µm         | LENGTH          | 0.00004
            3/8 in        | LENGTH          | 0.009525
            1 1/2"        | LENGTH          | 0.0381
            2 ft          | LENGTH          | 0.6096
            2 lb          | MASS            | 0.90718474
            100 g/m       | MASS_PER_LENGTH | 0.1
            85 kg/km      | MASS_PER_LENGTH | 0.085
            8.5 kg/100m   | MASS_PER_LENGTH | 0.085
            1 lb/1000 ft  | MASS_PER_LENGTH | 0.00148816394
            1 lbf         | FORCE           | 4.44822162
            2 N·m²        | RIGIDITY        | 2
            2 N*m^2       | RIGIDITY        | 2
            2 N.m2        | RIGIDITY        | 2
            2 N-m**2      | RIGIDITY        | 2
            2Nm²          | RIGIDITY        | 2
            20000 Nmm2    | RIGIDITY        | 0.02
            2 kNm²        | RIGIDITY        | 2000
            1 lbf in^2    | RIGIDITY        | 0.00286981466
            1/120         | TIME            | 0.00833333333
            0.5 1/s       | RATE            | 0.5
            4/s           | RATE            | 4
            4 s⁻¹         | RATE            | 4
            90°           | ANGLE           | 90
            1 rad         | ANGLE           | 57.2957795
            32.174 ft/s²  | ACCELERATION    | 9.8066352
            """)
    void readsUnitsAsPeopleWriteThem(String text, Dimension dimension, double expected) {
        assertThat(read(text, dimension)).isCloseTo(expected, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            8 kg        | LENGTH   | "8 kg" is a mass
            8 furlongs  | LENGTH   | the unit "furlongs" is unknown
            1,500 mm    | LENGTH   | write 1.500 or 1500
            1 500 mm    | LENGTH   | without separators
            1.500,5 mm  | LENGTH   | without separators
            1,500.5 mm  | LENGTH   | write
            10³ N       | FORCE    | is unknown
            2 Nm        | RIGIDITY | another kind of quantity
            5 lb        | FORCE    | lbf
            .inf        | LENGTH   | found ".inf"
            NaN         | NUMBER   | found "NaN"
            0.5 m       | NUMBER   | is a length
            """)
    void refusesWhatItWouldHaveToGuess(String text, Dimension dimension, String message) {
        assertThatThrownBy(() -> read(text, dimension))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMetricUnitGivesTheSameBitsAsTheNumberInMetres() {
        for (int millimetres = 1; millimetres < 1000; millimetres++) {
            assertThat(read(millimetres + " mm", Dimension.LENGTH)).isEqualTo(Double.parseDouble(millimetres + "e-3"));
        }
    }

    private static double read(String text, Dimension dimension) {
        return Quantities.read(text, dimension, problem -> new BadInputException("test", problem));
    }
}
