package org.flatdevs.state.internal.checkpoint;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.flatdevs.internal.engine.EventTimes;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.RemoteModels;
import org.flatdevs.state.internal.format.ByteReader;
import org.flatdevs.state.internal.format.ByteWriter;
import org.flatdevs.state.internal.format.ModelClasses;

/**
 * Writes some models to one of the {@link PartFiles}, and reads them back. A file holds
 * <em>groups</em> of models that are always on one node: a deferred component, or else one atomic
 * model. Each group is read by itself, so any number of nodes can share them out anew.
 */
public final class PartStore {
  /** Some models in a row, by their numbers in the list. */
  public record Group(int first, int size) {}

  private final ModelList list;
  private final int[] ids;
  private final ModelClasses classes;
  private final Predicate<Object> isModel;

  /**
   * Serves the models of a list.
   *
   * @param ids the number of each in the whole tree, rising
   * @param isModel whether an object is one of them that a state only refers to
   */
  public PartStore(ModelList list, int[] ids, ModelClasses classes, Predicate<Object> isModel) {
    this.list = list;
    this.ids = ids;
    this.classes = classes;
    this.isModel = isModel;
  }

  /** Writes a new file, with times that are numbered as the list is, and forces it to the disk. */
  public PartFiles.Part write(
      String folder, String name, List<Group> groups, EventTimes times, long tick) {
    Path file = PartFiles.fileOf(folder, name);
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      CheckedOutputStream out =
          new CheckedOutputStream(
              new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16), new CRC32C());
      long[] lengths =
          groups.stream()
              .mapToLong(group -> write(group, times, tick, new ByteWriter(out)))
              .toArray();
      ByteWriter index = new ByteWriter(out);
      index.count(groups.size());
      for (int i = 0; i < lengths.length; i++) {
        index.count(ids[groups.get(i).first]);
        index.count(groups.get(i).size);
        index.count(lengths[i]);
      }
      index.flush();
      out.write(ByteBuffer.allocate(Long.BYTES).putLong(index.size()).array());
      out.flush();
      channel.force(true);
      CheckedFile.forceFolderOf(file);
      return new PartFiles.Part(name, channel.size(), (int) out.getChecksum().getValue());
    } catch (IOException failure) {
      throw CheckedFile.cannot("write", file, failure);
    } catch (UncheckedIOException failure) {
      throw CheckedFile.cannot("write", file, requireNonNull(failure.getCause()));
    }
  }

  private long write(Group group, EventTimes times, long tick, ByteWriter out) {
    for (int model = group.first; model < group.first + group.size; model++) {
      if (list.type(model).isAtomic()) {
        StoredTimes.write(times.last()[model], times.next()[model], tick, out);
      }
    }
    StoredModels.ofGroup(list, group, classes, object -> false).write(List.of(), out);
    out.flush();
    return out.size();
  }

  /**
   * Gives the states and the times of some files to the models that are wanted.
   *
   * @param wanted atomic models, each of which must be in the files
   */
  public void read(PartFiles files, BitSet wanted, EventTimes times) {
    BitSet left = (BitSet) wanted.clone();
    for (PartFiles.Part part : files.parts()) {
      Path file = PartFiles.fileOf(files.folder(), part.name());
      try (FileChannel channel = FileChannel.open(file)) {
        ByteReader index = indexOf(channel);
        long offset = 0;
        for (int groups = index.length(3); groups > 0; groups--) {
          int first = Arrays.binarySearch(ids, index.index(Integer.MAX_VALUE));
          int size = index.index(Integer.MAX_VALUE);
          long length = index.count();
          ByteReader.require(
              length >= 0 && length <= channel.size() - offset, "a part runs past its end");
          if (first >= 0 && isWanted(new Group(first, size), wanted)) {
            read(new Group(first, size), readerAt(channel, offset, length), times, files.tick());
            left.clear(first, first + size);
          }
          offset += length;
        }
      } catch (IOException failure) {
        throw CheckedFile.cannot("read", file, failure);
      }
    }
    if (!left.isEmpty()) {
      throw new IllegalArgumentException(
          "its parts do not hold "
              + list.describe(left.nextSetBit(0))
              + " in the same deferred component as this run does.");
    }
  }

  /** A group can be read only where all of it is. */
  private boolean isWanted(Group group, BitSet wanted) {
    long last = (long) group.first + group.size - 1;
    return group.size > 0
        && last < ids.length
        && ids[(int) last] - ids[group.first] == group.size - 1
        && IntStream.rangeClosed(group.first, (int) last)
            .allMatch(
                model ->
                    list.type(model).isAtomic()
                        ? wanted.get(model)
                        : list.models[model] != RemoteModels.ABSENT);
  }

  private void read(Group group, ByteReader in, EventTimes times, long tick) {
    for (int model = group.first; model < group.first + group.size; model++) {
      if (list.type(model).isAtomic()) {
        times.last()[model] = StoredTimes.readLast(tick, in);
        times.next()[model] = StoredTimes.readNext(tick, in);
      }
    }
    StoredModels.ofGroup(list, group, classes, isModel).read(in, 0);
  }

  private static ByteReader indexOf(FileChannel channel) throws IOException {
    long end = channel.size() - Long.BYTES;
    ByteReader.require(end >= 0, "a part has no index");
    long length = new DataInputStream(Channels.newInputStream(channel.position(end))).readLong();
    ByteReader.require(
        length >= 0 && length <= Math.min(end, Integer.MAX_VALUE - Long.BYTES),
        "a part has no index");
    byte[] index = Channels.newInputStream(channel.position(end - length)).readNBytes((int) length);
    return new ByteReader(new ByteArrayInputStream(index), index.length);
  }

  private static ByteReader readerAt(FileChannel channel, long offset, long length)
      throws IOException {
    return new ByteReader(Channels.newInputStream(channel.position(offset)), length);
  }
}
