package org.motebed.launcher.command;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;

/**
 * Takes over SIGINT, SIGTERM and SIGHUP. A shutdown hook would not do: it cannot choose the exit status, and runs beside the hook
 * that deletes the framework's files. The JDK supports {@code sun.misc.Signal}, but its compiler warns of any mention.
 */
final class StopSignals {
    private StopSignals() {}

    static void handle(Runnable stop) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            var run =
                    MethodHandles.publicLookup().findVirtual(Runnable.class, "run", MethodType.methodType(void.class));
            Object handler = MethodHandleProxies.asInterfaceInstance(
                    handlerType, MethodHandles.dropArguments(run.bindTo(stop), 0, signal));
            boolean isWindows = System.getProperty("os.name", "").startsWith("Windows");
            for (String name : isWindows ? List.of("INT", "TERM") : List.of("INT", "TERM", "HUP")) {
                signal.getMethod("handle", signal, handlerType)
                        .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this Java lets no program handle signals", e);
        }
    }
}
