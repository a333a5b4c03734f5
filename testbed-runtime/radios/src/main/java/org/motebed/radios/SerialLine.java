package org.motebed.radios;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.motebed.api.frame.Bytes;

/** A serial port at 8N1, with a thread that reads it. No other class touches the serial library. */
final class SerialLine implements AutoCloseable {
    private static final int READ_TIMEOUT_MS = 100;

    /** A port that has been unplugged may give no error, but return at once with nothing, again and again. */
    private static final int MAX_HASTY_READS = 100;

    private static final long HASTY_NS = 1_000_000;
    private static final int EAGAIN = 11;
    private static final int EACCES = 13;
    private static final int EBUSY = 16;

    private record Reader(Consumer<Bytes> bytes, Consumer<String> gone) {}

    private final String name;
    private final SerialPort port;
    private final Thread thread = new Thread(this::read, "motebed-serial");
    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile Reader reader = new Reader(bytes -> {}, reason -> {});

    private SerialLine(String name, SerialPort port) {
        this.name = name;
        this.port = port;
    }

    /** The system's ports with their descriptions. None is opened. */
    static Map<String, String> list() {
        Map<String, String> ports = new TreeMap<>();
        for (SerialPort port : SerialPort.getCommPorts()) {
            String usb = port.getVendorID() > 0
                    ? String.format(Locale.ROOT, " (USB %04x:%04x)", port.getVendorID(), port.getProductID())
                    : "";
            ports.put(port.getSystemPortPath(), port.getPortDescription() + usb);
        }
        return ports;
    }

    static SerialLine open(String name, int baud, boolean flowControl) throws IOException {
        SerialPort port = find(name);
        port.setComPortParameters(baud, Byte.SIZE, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_TIMEOUT_MS, 0);
        port.setFlowControl(
                flowControl
                        ? SerialPort.FLOW_CONTROL_RTS_ENABLED | SerialPort.FLOW_CONTROL_CTS_ENABLED
                        : SerialPort.FLOW_CONTROL_DISABLED);
        if (!port.openPort(0)) {
            throw new IOException(name
                    + switch (port.getLastErrorCode()) {
                        case EACCES -> " may not be opened by this user, who probably has to join the group dialout";
                        case EAGAIN, EBUSY -> " is in use by another program";
                        default ->
                            " does not open as a serial port at " + baud + " baud (error " + port.getLastErrorCode()
                                    + ")";
                    });
        }
        SerialLine line = new SerialLine(name, port);
        line.thread.setDaemon(true);
        line.thread.start();
        return line;
    }

    /** Given a path that does not exist, the library would try its last part in /dev, which may be another device. */
    private static SerialPort find(String name) throws IOException {
        String missing =
                name + " does not exist: the radio is unplugged, or has another name; 'motebed radios' lists the ports";
        try {
            boolean isPath = name.contains("/") || Files.exists(Path.of(name));
            if (isPath && !Files.exists(Path.of(name))) {
                throw new IOException(missing);
            }
            if (isPath && (Files.isRegularFile(Path.of(name)) || Files.isDirectory(Path.of(name)))) {
                throw new IOException(name + " is a file or folder, not a serial port");
            }
            return SerialPort.getCommPort(isPath ? Path.of(name).toRealPath().toString() : name);
        } catch (SerialPortInvalidPortException | InvalidPathException e) {
            throw new IOException(missing, e);
        } catch (LinkageError e) {
            throw new IOException("the serial library does not load on this system: " + e.getMessage(), e);
        }
    }

    /** Says where the bytes go from now on, and who is told if the port goes away. */
    void onRead(Consumer<Bytes> bytes, Consumer<String> gone) {
        reader = new Reader(bytes, gone);
    }

    /** Whether the port can run at this speed. */
    boolean setBaud(int baud) {
        return port.getBaudRate() == baud || port.setBaudRate(baud);
    }

    void write(Bytes bytes) throws IOException {
        for (int at = 0; at < bytes.length(); ) {
            int written = port.writeBytes(bytes.from(at).toArray(), bytes.length() - at);
            if (written <= 0) {
                throw new IOException(unplugged());
            }
            at += written;
        }
    }

    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            try {
                thread.join(10L * READ_TIMEOUT_MS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            port.closePort();
        }
    }

    private void read() {
        byte[] buffer = new byte[1024];
        int hastyReads = 0;
        while (!closed.get()) {
            long startNs = System.nanoTime();
            int count = port.readBytes(buffer, buffer.length);
            hastyReads = count == 0 && System.nanoTime() - startNs < HASTY_NS ? hastyReads + 1 : 0;
            if (count < 0 || hastyReads > MAX_HASTY_READS) {
                reader.gone.accept(unplugged());
                return;
            }
            reader.bytes.accept(Bytes.of(Arrays.copyOf(buffer, count)));
        }
    }

    private String unplugged() {
        return name + " has gone, so it was probably unplugged";
    }
}
