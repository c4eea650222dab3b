package dev.pliant.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pliant.protocol.ServerMessage.Finding;
import dev.pliant.protocol.ServerMessage.People;
import dev.pliant.protocol.ServerMessage.Person;
import dev.pliant.protocol.ServerMessage.PointedAt;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class CodecTest {
    /** Exact on the grid and as 32-bit floats. */
    private static final Point SPOT = new Point(0.5, -0.25, 2);

    private static final Placement TURNED = new Placement(SPOT, new Rotation(0.5, -0.5, 0.5, 0.5));

    private static final Person PERSON = new Person(3, "Zoë <b>线</b> 🔧", 0x0072B2, "guest", false);

    private static final Avatar AVATAR = new Avatar(2.5, TURNED, List.of(new Avatar.Hand(1, TURNED, 0.25)));

    private static final List<ClientMessage> FROM_CLIENT = List.of(
            new ClientMessage.Hello(1),
            new ClientMessage.GrabCable(1, "sensor", 0.123456789),
            new ClientMessage.GrabPart(0, "ball", new Point(0.1, 0.2, 0.3)),
            new ClientMessage.MoveGrip(1, Integer.MIN_VALUE, SPOT, -7.1, new Rotation(0.5, -0.5, 0.5, 0.5)),
            new ClientMessage.Release(1),
            new ClientMessage.Pointer(SPOT),
            new ClientMessage.Pointer(null),
            new ClientMessage.Pause(true),
            new ClientMessage.Reset(),
            new ClientMessage.Ping(Integer.MAX_VALUE),
            new ClientMessage.Unfasten("tie#3"),
            new ClientMessage.Tie("sensor", 0.123456789),
            new ClientMessage.MoveAvatar(AVATAR),
            new ClientMessage.MoveAvatar(null),
            new UnknownMessage(200));

    private static final List<ServerMessage> FROM_SERVER = List.of(
            new ServerMessage.Welcome(1, 7, true, 0.01),
            new Snapshot(
                    true,
                    1.23,
                    List.of(new Snapshot.Cable(
                            "lead",
                            List.of(new Point(0, 0, 0), new Point(1, 0, 0), new Point(2, 0, 0)),
                            List.of(new Point(0, 0, 1), new Point(0, 0, 1)),
                            List.of(0.0, 0.0, 0.0),
                            List.of(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY),
                            Double.POSITIVE_INFINITY,
                            0.5,
                            -2)),
                    List.of(new Snapshot.Part("ball", SPOT, Rotation.NONE)),
                    List.of(new Snapshot.Hold("root", SPOT, new Point(1, 0, 0), new Point(0, 0, -4), SPOT)),
                    List.of(
                            new Snapshot.Grip(7, 1, "lead", 0.5, 99, SPOT, new Point(1, 1, 1), SPOT, true, null),
                            new Snapshot.Grip(7, 0, "ball", 0, 3, SPOT, SPOT, SPOT, false, TURNED)),
                    List.of(
                            new Snapshot.Fastener("k", "clip", "Clip ①", false, TURNED, 0.125, List.of(), SPOT),
                            new Snapshot.Fastener("t", "tie", "Tie", true, TURNED, 0.25, List.of("a", "a"), SPOT)),
                    List.of("tie#2"),
                    List.of(new Snapshot.Contact("ball", "bench", SPOT, new Point(0, 0, 8)))),
            new ServerMessage.Findings(List.of(new Finding("bendRadius", "lead", SPOT, 0.125, 0.25, "Too tight.")), 12),
            new People(List.of(PERSON)),
            new ServerMessage.Pointers(List.of(new PointedAt(3, SPOT))),
            new ServerMessage.Status(true, "Zoë", false, 0.5),
            new ServerMessage.Notice("reset", "Zoë reset the room."),
            new ServerMessage.Refusal("watching", ServerMessage.Refusal.NO_HAND, "No."),
            new ServerMessage.Pong(-1),
            new ServerMessage.Avatars(
                    List.of(new ServerMessage.MovedAvatar(3, AVATAR), new ServerMessage.MovedAvatar(4, null))),
            new UnknownMessage(200));

    @Test
    void everyTypeOfMessageComesBackAsItWasSent() {
        assertThat(FROM_CLIENT.stream().<Class<?>>map(Object::getClass))
                .contains(ClientMessage.class.getPermittedSubclasses());
        assertThat(FROM_SERVER.stream().<Class<?>>map(Object::getClass))
                .contains(ServerMessage.class.getPermittedSubclasses());
        assertThat(FROM_CLIENT.stream().map(Codec::encodeClient).map(Codec::decodeClient))
                .isEqualTo(FROM_CLIENT);
        assertThat(FROM_SERVER.stream().map(Codec::encodeServer).map(Codec::decodeServer))
                .isEqualTo(FROM_SERVER);
    }

    @Test
    void framesAreLaidOutAsTheManualSays() {
        Map<String, byte[]> frames = Map.of(
                "01 02",
                Codec.encodeClient(new ClientMessage.Hello(1)),
                "02 02 04 61 62 00 00 00 00 00 00 e0 3f",
                Codec.encodeClient(new ClientMessage.GrabCable(1, "ab", 0.5)),
                "0a 04 6b 31",
                Codec.encodeClient(new ClientMessage.Unfasten("k1")),
                "0b 04 61 62 00 00 00 00 00 00 e0 3f",
                Codec.encodeClient(new ClientMessage.Tie("ab", 0.5)),
                "05 02 0a 06 d0 0f 01 00",
                Codec.encodeServer(new ServerMessage.Pointers(List.of(new PointedAt(3, new Point(0.01, -1e-5, 0))))));
        frames.forEach((hex, frame) ->
                assertThat(HexFormat.ofDelimiter(" ").formatHex(frame)).isEqualTo(hex));
    }

    @Test
    void fieldsThatALaterReleaseAddsToAMessageAreSkipped() {
        for (ClientMessage message : FROM_CLIENT) {
            assertThat(Codec.decodeClient(longer(Codec.encodeClient(message)))).isEqualTo(message);
        }
        for (ServerMessage message : FROM_SERVER) {
            assertThat(Codec.decodeServer(longer(Codec.encodeServer(message)))).isEqualTo(message);
        }
    }

    @Test
    void fieldsThatALaterReleaseAddsToAListItemAreSkipped() {
        byte[] frame = new WireWriter()
                .octet(5)
                .list(
                        List.of(1, 2),
                        (out, person) -> out.integer(person).position(SPOT).text("head pose"))
                .toBytes();
        assertThat(Codec.decodeServer(frame))
                .isEqualTo(new ServerMessage.Pointers(List.of(new PointedAt(1, SPOT), new PointedAt(2, SPOT))));
    }

    @Test
    void everyFrameCutShortIsAnErrorThatSaysWhere() {
        FROM_CLIENT.forEach(message -> assertPrefixesFail(Codec.encodeClient(message), Codec::decodeClient));
        FROM_SERVER.forEach(message -> assertPrefixesFail(Codec.encodeServer(message), Codec::decodeServer));
    }

    @Test
    void aCountBeyondTheFrameIsRefusedBeforeAnythingIsAllocated() {
        byte[] frame = new WireWriter().octet(4).integer(Integer.MAX_VALUE).toBytes();
        assertThatThrownBy(() -> Codec.decodeServer(frame))
                .hasMessage("At byte 6 of 6, a length of 2147483647 does not fit the 0 bytes left.");
    }

    @Test
    void closeCodesSayWhetherToComeBack() {
        assertThat(Stream.of(CloseCode.values()).filter(close -> CloseCode.invitesReconnection(close.code())))
                .containsExactly(
                        CloseCode.RESTARTING,
                        CloseCode.STALLED,
                        CloseCode.FULL,
                        CloseCode.FAILED,
                        CloseCode.ACCESS_CHANGED);
        assertThat(Stream.of(1001, 1006, 1009, 4099, 4199).filter(CloseCode::invitesReconnection))
                .containsExactly(1001, 1006, 4099);
    }

    @Property(seed = "1")
    void anyIntegerSurvives(@ForAll long value) {
        assertThat(new WireReader(new WireWriter().integer(value).toBytes()).integer())
                .isEqualTo(value);
    }

    @Property(seed = "2")
    void anyInputOfAHandSurvivesToTheBit(@ForAll int sequence, @ForAll double x, @ForAll double twist) {
        ClientMessage move = new ClientMessage.MoveGrip(0, sequence, new Point(x, -x, x / 3), twist, Rotation.NONE);
        assertThat(Codec.decodeClient(Codec.encodeClient(move))).isEqualTo(move);
    }

    @Property(seed = "3", tries = 5000)
    void anyBytesGiveAMessageOrAClearError(@ForAll @IntRange(max = 12) int type, @ForAll @Size(min = 1) byte[] frame) {
        frame[0] = (byte) type;
        assertMessageOrClearError(frame, Codec::decodeClient);
        assertMessageOrClearError(frame, Codec::decodeServer);
    }

    @Test
    void anyOneByteChangedGivesAMessageOrAClearError() {
        for (ServerMessage message : FROM_SERVER) {
            byte[] frame = Codec.encodeServer(message);
            for (int change = 0; change < 256 * frame.length; change++) {
                byte[] changed = frame.clone();
                changed[change / 256] = (byte) change;
                assertMessageOrClearError(changed, Codec::decodeServer);
            }
        }
    }

    private static void assertMessageOrClearError(byte[] frame, Function<byte[], Object> decoder) {
        try {
            assertThat(decoder.apply(frame)).isNotNull();
        } catch (MalformedMessageException error) {
            assertThat(error).hasMessageStartingWith("At byte ");
        }
    }

    private static void assertPrefixesFail(byte[] frame, Function<byte[], Object> decoder) {
        for (int length = 0; length < frame.length; length++) {
            byte[] prefix = Arrays.copyOf(frame, length);
            assertThatThrownBy(() -> decoder.apply(prefix))
                    .isInstanceOf(MalformedMessageException.class)
                    .hasMessageContaining(" of " + length + ", ");
        }
    }

    private static byte[] longer(byte[] frame) {
        byte[] longer = Arrays.copyOf(frame, frame.length + 9);
        Arrays.fill(longer, frame.length, longer.length, (byte) 0xFF);
        return longer;
    }
}
