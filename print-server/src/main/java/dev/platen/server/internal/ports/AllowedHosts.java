package dev.platen.server.internal.ports;

import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;

/** Who may print. Without a list only this machine may; with one, exactly those on it. */
public final class AllowedHosts {
    private record Network(InetAddress address, int prefix) {
        boolean contains(InetAddress client) {
            byte[] own = address.getAddress();
            byte[] other = client.getAddress();
            return other.length == own.length
                    && new BigInteger(1, own).xor(new BigInteger(1, other)).bitLength() <= 8 * own.length - prefix;
        }
    }

    private final List<Network> networks = new ArrayList<>();

    /** Takes addresses, networks such as {@code 192.0.2.0/24}, and host names, which are looked up once. */
    public AllowedHosts(List<String> entries) throws IOException {
        for (String entry : entries) {
            int slash = entry.indexOf('/');
            try {
                for (InetAddress address : InetAddress.getAllByName(slash < 0 ? entry : entry.substring(0, slash))) {
                    int bits = 8 * address.getAddress().length;
                    int prefix = slash < 0 ? bits : Integer.parseInt(entry.substring(slash + 1));
                    if (prefix < 0 || prefix > bits) {
                        throw new IllegalArgumentException(
                                "the allowed network '" + entry + "' needs a prefix length from 0 to " + bits);
                    }
                    networks.add(new Network(address, prefix));
                }
            } catch (UnknownHostException | NumberFormatException e) {
                throw new IOException("the allowed host '" + entry + "' is no address, network or known name", e);
            }
        }
    }

    boolean contains(InetAddress client) {
        return networks.isEmpty()
                ? client.isLoopbackAddress()
                : networks.stream().anyMatch(network -> network.contains(client));
    }
}
