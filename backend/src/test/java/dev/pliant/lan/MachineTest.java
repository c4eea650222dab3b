package dev.pliant.lan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The addresses here are made up, and nothing connects to them. */
class MachineTest {
    @Test
    void addressesOfRealAdaptersComeFirstAndLoopbackNever() {
        Machine machine = machine(
                "bench",
                "lo 127.0.0.1",
                "eth1 169.254.3.4",
                "docker0 172.17.0.1",
                "Hyper-V-Virtual-Ethernet 172.20.0.1",
                "wlan0 2001:db8::5",
                "wlan0 192.168.1.20");
        assertThat(machine.reachable()).containsExactly("192.168.1.20", "172.17.0.1", "172.20.0.1", "169.254.3.4");
    }

    @Test
    void networkWithOnlyIpv6GetsAddressesInBrackets() {
        Machine machine = machine("bench", "lo ::1", "eth0 fe80::1%3", "eth0 2001:db8::5%3");
        assertThat(addresses(machine, true, 8080)).containsExactly("https://[2001:db8:0:0:0:0:0:5]:8080");
    }

    @Test
    void hostNameIsUsedOnlyIfACertificateCanCarryIt() {
        assertThat(machine("Bench-2.Example.org\r\n").names()).contains("bench-2.example.org", "bench-2.local");
        for (String odd : List.of("", "my_pc", "büro", "two words", "-x", "10.0.0.1")) {
            assertThat(machine(odd).names()).containsExactly("localhost", "127.0.0.1", "0:0:0:0:0:0:0:1");
        }
    }

    @Test
    void namesInTheUsersOwnCertificateLead() {
        assertThat(addresses(machine("bench.local", "eth0 192.168.1.20"), false, 443))
                .containsExactly(
                        "https://pliant.test", "https://second.test", "https://bench.lab.test", "https://192.168.1.20");
    }

    /** Each address is an adapter's name, a space and a number. */
    static Machine machine(String name, String... addresses) {
        return new Machine(name, Stream.of(addresses).map(MachineTest::address).toList());
    }

    private static Machine.Address address(String words) {
        String[] word = words.split(" ", 2);
        try {
            return new Machine.Address(word[0], InetAddress.getAllByName(word[1])[0]);
        } catch (UnknownHostException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> addresses(Machine machine, boolean generated, int port) {
        return new Lan(Certificates.own(), () -> machine, generated, List.of())
                .addresses(port).stream().map(URI::toString).toList();
    }
}
