module hello {
  requires dev.linnet;

  opens hello to
      dev.linnet;
}
