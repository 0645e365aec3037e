package org.mutinfo.cli.terminal;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;
import org.mutinfo.cli.file.FileFailure;

/** Tells a reader that has had enough, as {@code head} does, from a write that failed. */
public final class StandardOutput extends FilterOutputStream {
  /** The reader has closed the pipe. That is no error. */
  public static final class ReaderGone extends IOException {
    private static final long serialVersionUID = 1L;

    ReaderGone(IOException cause) {
      super(cause);
    }
  }

  StandardOutput(OutputStream out) {
    super(out);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      String reason = FileFailure.reason(e);
      if (reason.toLowerCase(Locale.ROOT).contains("pipe") || reason.equals(brokenPipe())) {
        throw new ReaderGone(e);
      }
      throw new IOException("Cannot write to standard output: " + reason + ".", e);
    }
  }

  /** Java gives no error number, and the message is in the user's language: so provoke one. */
  private static String brokenPipe() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return "";
    } catch (IOException e) {
      return FileFailure.reason(e);
    }
  }
}
