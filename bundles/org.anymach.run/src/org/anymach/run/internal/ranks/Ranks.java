package org.anymach.run.internal.ranks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.anymach.algebra.Communicator;
import org.anymach.core.Finding;
import org.anymach.core.InputException;
import org.anymach.core.Location;

/**
 * Keeps the ranks of a run in step. Rank 0 leads: it alone speaks and keeps the folder. All ranks
 * make each call together, and a refusal or a cancellation on one is thrown on all.
 */
public record Ranks(Communicator communicator) {
  private static final String SEPARATOR = "\0";

  /** Work that does not communicate. */
  @FunctionalInterface
  public interface Work<T> {
    T run() throws InputException, IOException;
  }

  /** Likewise, with no result. */
  @FunctionalInterface
  public interface Chore {
    void run() throws InputException, IOException;
  }

  public boolean leads() {
    return communicator.rank() == 0;
  }

  public boolean areSeveral() {
    return communicator.size() > 1;
  }

  /** Whether something holds on any rank. */
  public boolean any(boolean here) {
    return communicator.max(here ? 1 : 0) > 0;
  }

  /** Returns once all ranks have come this far. */
  public void meet() {
    any(false);
  }

  /** Does the work on every rank. A failure to write stays on its rank, which must end the rest. */
  public <T> T each(Work<T> work) throws InputException {
    T result;
    try {
      result = work.run();
    } catch (InputException refusal) {
      settle(refusal.findings(), false);
      throw refusal;
    } catch (CancellationException cancellation) {
      settle(List.of(), true);
      throw cancellation;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    settle(List.of(), false);
    return result;
  }

  /** Does the work on rank 0, which alone gets its result. */
  public <T> Optional<T> onLeader(Work<T> work) throws InputException {
    return each(() -> leads() ? Optional.of(work.run()) : Optional.empty());
  }

  /** Does a chore on every rank. */
  public void all(Chore chore) throws InputException {
    each(
        () -> {
          chore.run();
          return true;
        });
  }

  /** The findings of the lowest rank that has any. */
  public List<Finding> first(List<Finding> findings) {
    int speaker = (int) communicator.min(findings.isEmpty() ? Integer.MAX_VALUE : rank());
    if (speaker == Integer.MAX_VALUE || !areSeveral()) {
      return findings;
    }
    List<String> words = tell(speaker, findings.stream().flatMap(f -> words(f).stream()).toList());
    Finding[] heard = new Finding[words.size() / 5];
    Arrays.setAll(heard, index -> finding(words.subList(5 * index, 5 * index + 5)));
    return List.of(heard);
  }

  /** One rank's words, on every rank. */
  public List<String> tell(int speaker, List<String> words) {
    String text = words.isEmpty() ? "" : String.join(SEPARATOR, words) + SEPARATOR;
    long[] message = rank() == speaker ? pack(text.getBytes(StandardCharsets.UTF_8)) : new long[0];
    byte[] heard = unpack(communicator.gather(message)[speaker]);
    String[] parts = new String(heard, StandardCharsets.UTF_8).split(SEPARATOR, -1);
    return List.of(parts).subList(0, parts.length - 1);
  }

  /** Rank 0's numbers, on every rank. */
  public int[] tell(int[] numbers) {
    long[] message =
        Arrays.stream(numbers, 0, leads() ? numbers.length : 0).asLongStream().toArray();
    return Arrays.stream(communicator.gather(message)[0]).mapToInt(Math::toIntExact).toArray();
  }

  /** Sends a message to one rank, and returns what each has sent to this one. */
  public long[][] send(int receiver, long[] message) {
    long[][] outgoing = new long[communicator.size()][0];
    outgoing[receiver] = message;
    return communicator.exchange(outgoing);
  }

  static long[] pack(byte[] bytes) {
    long[] message = new long[1 + Math.ceilDiv(bytes.length, Long.BYTES)];
    ByteBuffer buffer = ByteBuffer.allocate(message.length * Long.BYTES);
    buffer.putLong(bytes.length).put(bytes).rewind().asLongBuffer().get(message);
    return message;
  }

  static byte[] unpack(long[] message) {
    ByteBuffer buffer = ByteBuffer.allocate(message.length * Long.BYTES);
    buffer.asLongBuffer().put(message);
    byte[] bytes = new byte[(int) buffer.getLong()];
    buffer.get(bytes);
    return bytes;
  }

  private int rank() {
    return communicator.rank();
  }

  private void settle(List<Finding> refusals, boolean cancelled) throws InputException {
    if (!areSeveral()) {
      return;
    }
    List<Finding> first = first(refusals);
    if (!first.isEmpty()) {
      throw new InputException(first);
    }
    if (any(cancelled)) {
      throw new CancellationException();
    }
  }

  private static List<String> words(Finding finding) {
    return List.of(
        finding.severity().name(),
        finding.location().file().toString(),
        Integer.toString(finding.location().line()),
        finding.cause().replace(SEPARATOR, " "),
        finding.cure().replace(SEPARATOR, " "));
  }

  private static Finding finding(List<String> words) {
    Location location = new Location(Path.of(words.get(1)), Integer.parseInt(words.get(2)));
    return new Finding(
        Finding.Severity.valueOf(words.get(0)), location, words.get(3), words.get(4));
  }
}
