package org.anymach.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.anymach.algebra.Communicator;

/** Ranks that are threads of this JVM, for tests that need many of them and no {@code mpirun}. */
public final class ThreadRanks implements Communicator {
  /** What each rank does. */
  @FunctionalInterface
  public interface Program<T> {
    T run(Communicator communicator) throws Exception;
  }

  private final int rank;
  private final int size;
  private final List<BlockingQueue<long[]>> queues;

  private ThreadRanks(int rank, int size, List<BlockingQueue<long[]>> queues) {
    this.rank = rank;
    this.size = size;
    this.queues = queues;
  }

  /** Runs a program on each rank and returns the results in order. One failure ends all ranks. */
  public static <T> List<T> run(int ranks, Program<T> program) {
    List<BlockingQueue<long[]>> queues =
        Stream.<BlockingQueue<long[]>>generate(LinkedBlockingQueue::new)
            .limit((long) ranks * ranks)
            .toList();
    ExecutorService threads = Executors.newFixedThreadPool(ranks);
    try {
      ExecutorCompletionService<T> service = new ExecutorCompletionService<>(threads);
      List<Future<T>> results = new ArrayList<>();
      for (int rank = 0; rank < ranks; rank++) {
        Communicator communicator = new ThreadRanks(rank, ranks, queues);
        results.add(service.submit(() -> program.run(communicator)));
      }
      for (int done = 0; done < ranks; done++) {
        service.take().get();
      }
      return results.stream().map(Future::resultNow).toList();
    } catch (ExecutionException | InterruptedException e) {
      throw new AssertionError("A rank failed: " + e.getMessage(), e);
    } finally {
      threads.shutdownNow();
    }
  }

  @Override
  public int rank() {
    return rank;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double sum(double value) {
    double[] values = {value};
    sum(values);
    return values[0];
  }

  @Override
  public void sum(double[] values, int count) {
    long[][] all = gather(bits(values, 0, count));
    Arrays.fill(values, 0, count, 0);
    for (long[] message : all) {
      if (message.length != count) {
        throw new IllegalStateException("The ranks are in different calls");
      }
      for (int at = 0; at < count; at++) {
        values[at] += Double.longBitsToDouble(message[at]);
      }
    }
  }

  @Override
  public double max(double value) {
    return Arrays.stream(gather(new long[] {Double.doubleToRawLongBits(value)}))
        .mapToDouble(message -> Double.longBitsToDouble(message[0]))
        .reduce(Double.NEGATIVE_INFINITY, Math::max);
  }

  @Override
  public long[][] exchange(long[][] outgoing) {
    for (int other = 0; other < size; other++) {
      put(other, outgoing[other].clone());
    }
    long[][] incoming = new long[size][];
    Arrays.setAll(incoming, this::take);
    return incoming;
  }

  @Override
  public Link link(int[] neighbours, int[] sent, int[] received) {
    return new Link() {
      @Override
      public void send(double[] packed, int width) {
        int at = 0;
        for (int index = 0; index < neighbours.length; index++) {
          put(neighbours[index], bits(packed, at, at + sent[index] * width));
          at += sent[index] * width;
        }
      }

      @Override
      public void receive(double[] packed, int width) {
        int at = 0;
        for (int index = 0; index < neighbours.length; index++) {
          long[] message = take(neighbours[index]);
          if (message.length != received[index] * width) {
            throw new IllegalStateException("The ranks are in different calls");
          }
          for (long value : message) {
            packed[at++] = Double.longBitsToDouble(value);
          }
        }
      }
    };
  }

  private static long[] bits(double[] values, int from, int to) {
    return Arrays.stream(values, from, to).mapToLong(Double::doubleToRawLongBits).toArray();
  }

  private void put(int to, long[] message) {
    queues.get(rank * size + to).add(message);
  }

  private long[] take(int from) {
    try {
      long[] message = queues.get(from * size + rank).poll(2, TimeUnit.MINUTES);
      if (message == null) {
        throw new IllegalStateException("Rank " + rank + " waits for rank " + from + " in vain");
      }
      return message;
    } catch (InterruptedException e) {
      throw new CancellationException("Another rank failed");
    }
  }
}
