package dev.navbake.spec;

/** A file that breaks the specification. */
final class BadFile extends RuntimeException {
  private static final long serialVersionUID = 1L;

  enum Kind {
    LFS_POINTER,
    LINE_ENDS,
    NOT_NAV,
    CUT_SHORT,
    TOO_NEW,
    DAMAGED
  }

  final Kind kind;

  BadFile(Kind kind, String message) {
    super(kind + ": " + message);
    this.kind = kind;
  }

  static void require(boolean holds, String what) {
    if (!holds) {
      throw new BadFile(Kind.DAMAGED, what);
    }
  }
}
