package dev.pliant.lan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bouncycastle.util.IPAddress;

/**
 * What this machine is called on its networks. It is found without sending anything, not even to a name server.
 *
 * @param name the host name in lower case; empty if it has none that a certificate can carry
 */
record Machine(String name, List<Address> addresses) {
    /** Adapters of containers, virtual machines and tunnels, which a headset in the same room is seldom behind. */
    private static final Pattern VIRTUAL = Pattern.compile(
            "^(docker|br-|bridge|veth|virbr|vmnet|vbox|lxc|lxd|cni|podman|u?tun|tap|wg|tailscale|zt)"
                    + "|virtual|vmware|hyper-v|vpn",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern HOST_NAME = Pattern.compile("([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?(\\.(?!$)|$))+");

    /** An address, with the system's description of its adapter. */
    record Address(String adapter, InetAddress value) {}

    Machine {
        name = name.strip().toLowerCase(Locale.ROOT);
        name = HOST_NAME.matcher(name).matches() && !IPAddress.isValid(name) ? name : "";
    }

    static Machine here() {
        return new Machine(hostName(), listAddresses());
    }

    /**
     * The addresses to give to other machines, the likeliest to work first. Those of IPv6 are long to type and often
     * change daily, so they count only where there is no other.
     */
    List<String> reachable() {
        List<Address> usable = addresses.stream()
                .filter(address -> !address.value.isLoopbackAddress())
                // A link-local address of IPv6 needs a zone, which browsers do not take.
                .filter(address -> isFour(address) || !address.value.isLinkLocalAddress())
                .sorted(Comparator.comparing((Address address) -> address.value.isLinkLocalAddress())
                        .thenComparing(
                                address -> VIRTUAL.matcher(address.adapter).find()))
                .toList();
        boolean anyFour = usable.stream().anyMatch(Machine::isFour);
        return usable.stream()
                .filter(address -> isFour(address) || !anyFour)
                .map(address -> address.value.getHostAddress().replaceFirst("%.*", ""))
                .distinct()
                .toList();
    }

    /** All that a certificate for this machine has to name. Multicast DNS knows a machine as NAME.local. */
    List<String> names() {
        Stream<String> own = name.isEmpty() ? Stream.of() : Stream.of(name, name.replaceFirst("\\..*", "") + ".local");
        return Stream.of(Stream.of("localhost", "127.0.0.1", "0:0:0:0:0:0:0:1"), own, reachable().stream())
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    private static boolean isFour(Address address) {
        return address.value instanceof Inet4Address;
    }

    private static List<Address> listAddresses() {
        List<Address> found = new ArrayList<>();
        try {
            for (NetworkInterface adapter : Collections.list(NetworkInterface.getNetworkInterfaces())) {
                if (adapter.isUp()) {
                    adapter.inetAddresses().forEach(value -> found.add(new Address(adapter.getDisplayName(), value)));
                }
            }
            return found;
        } catch (SocketException noAdapterOrOneJustRemoved) {
            return found;
        }
    }

    /** Java's own way asks a name server, and fails or stalls where that does not know the name. */
    private static String hostName() {
        Path linux = Path.of("/proc/sys/kernel/hostname");
        try (InputStream name = Files.isReadable(linux)
                ? Files.newInputStream(linux)
                : new ProcessBuilder("hostname").start().getInputStream()) {
            return new String(name.readAllBytes(), UTF_8);
        } catch (IOException unknown) {
            return "";
        }
    }
}
