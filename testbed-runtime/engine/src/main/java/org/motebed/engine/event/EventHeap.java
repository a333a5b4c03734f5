package org.motebed.engine.event;

import java.util.Arrays;

/**
 * A heap whose events know their place, so that cancelling one is as cheap as adding it. Each place has four children,
 * and the times lie in an array of their own: in a large network, reading an event misses the processor's cache.
 */
final class EventHeap {
    private static final int CHILDREN = 4;
    private static final Event NEVER = Event.of(() -> {});

    static {
        NEVER.timeUs = Long.MAX_VALUE;
    }

    private Event[] events = {NEVER};
    private long[] timesUs = new long[1];
    private int size;

    /** The earliest event, or one that never comes. */
    Event first() {
        return events[0];
    }

    void add(Event event) {
        if (size == events.length) {
            events = Arrays.copyOf(events, 2 * size);
            timesUs = Arrays.copyOf(timesUs, 2 * size);
        }
        event.heap = this;
        siftUp(event, event.timeUs, size++);
    }

    void remove(Event event) {
        event.heap = null;
        Event last = events[--size];
        events[size] = NEVER;
        int hole = event.position;
        if (hole < size) {
            long lastUs = timesUs[size];
            siftUp(last, lastUs, siftDown(last, lastUs, hole));
        }
    }

    void purge() {
        Arrays.stream(events, 0, size).filter(Event::isStale).toList().forEach(this::remove);
    }

    private void siftUp(Event event, long timeUs, int from) {
        int hole = from;
        while (hole > 0) {
            int parent = (hole - 1) / CHILDREN;
            if (precedes(parent, event, timeUs)) {
                break;
            }
            place(events[parent], timesUs[parent], hole);
            hole = parent;
        }
        place(event, timeUs, hole);
    }

    private int siftDown(Event event, long timeUs, int from) {
        int hole = from;
        for (int first = CHILDREN * hole + 1; first < size; first = CHILDREN * hole + 1) {
            int earliest = first;
            for (int child = first + 1; child < Math.min(size, first + CHILDREN); child++) {
                if (precedes(child, events[earliest], timesUs[earliest])) {
                    earliest = child;
                }
            }
            if (!precedes(earliest, event, timeUs)) {
                break;
            }
            place(events[earliest], timesUs[earliest], hole);
            hole = earliest;
        }
        return hole;
    }

    private boolean precedes(int position, Event other, long otherUs) {
        return timesUs[position] < otherUs || (timesUs[position] == otherUs && events[position].order < other.order);
    }

    private void place(Event event, long timeUs, int position) {
        events[position] = event;
        timesUs[position] = timeUs;
        event.position = position;
    }
}
