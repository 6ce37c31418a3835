package dev.linnet.test.fault;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A relay on loopback to a test's database, which can cut a connection at one of the messages that
 * its client sends.
 */
final class Wire implements AutoCloseable {
  private static final Pattern ADDRESS = Pattern.compile("//([^:/;]+):(\\d+)");

  final String url;
  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final AtomicInteger left = new AtomicInteger(-1);
  private volatile boolean delivers;
  private volatile boolean down;

  Wire(String target) throws IOException {
    Matcher address = ADDRESS.matcher(target);
    assertThat(address.find()).as("The test server's URL has a port").isTrue();
    String host = address.group(1);
    int port = Integer.parseInt(address.group(2));
    url = address.replaceFirst("//127.0.0.1:" + listener.getLocalPort());
    start(
        () -> {
          while (true) {
            Socket client = listener.accept();
            if (down) {
              client.close();
              continue;
            }
            var server = new Socket(host, port);
            sockets.addAll(List.of(client, server));
            start(() -> relay(client, server, true));
            start(() -> relay(server, client, false));
          }
        });
  }

  /** Cuts at the nth message from now, which the database does or does not get. */
  void cutAt(int message, boolean delivered) {
    delivers = delivered;
    left.set(message);
  }

  /** Returns whether the cut was made, and calls it off if not. */
  boolean wasCut() {
    return left.getAndSet(-1) <= 0;
  }

  /** Breaks every connection and refuses new ones, or takes new ones again. */
  void down(boolean value) throws IOException {
    down = value;
    for (Socket socket : value ? sockets : List.<Socket>of()) socket.close();
  }

  private Object relay(Socket from, Socket to, boolean counted) throws IOException {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      var bytes = new byte[1 << 16];
      for (int size; (size = from.getInputStream().read(bytes)) > 0; ) {
        boolean cut = counted && left.get() > 0 && left.decrementAndGet() == 0;
        if (cut) from.close();
        if (!cut || delivers) to.getOutputStream().write(bytes, 0, size);
      }
    }
    return null;
  }

  private static void start(Callable<Object> work) {
    var thread = new Thread(new java.util.concurrent.FutureTask<>(work));
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() throws IOException {
    down(true);
    listener.close();
  }
}
