package dev.linnet.jackson;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.ChangeSet;
import dev.linnet.DataContext;
import dev.linnet.Database;
import dev.linnet.MappingSource;
import dev.linnet.jackson.Music.Album;
import dev.linnet.jackson.Music.Artist;
import dev.linnet.mapping.JsonFormat;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/** Graphs of entities with private fields, mapped by annotations and by a file. */
@ParameterizedClass
@CsvSource({"TWO,false", "TWO,true", "THREE,false", "THREE,true"})
class GettersTest {
  private final JsonFormat json;
  private final Database database;
  private final DataContext db;

  GettersTest(Jackson jackson, boolean xml) {
    json = jackson.graphs();
    database =
        Database.builder("jdbc:h2:mem:" + UUID.randomUUID())
            .mapping(
                xml
                    ? MappingSource.xml(
                        new ByteArrayInputStream(Music.XML.getBytes(UTF_8)), "music.map")
                    : MappingSource.annotations())
            .build();
    db = new DataContext(database);
    db.executeCommand("CREATE TABLE artist (id INT AUTO_INCREMENT PRIMARY KEY, photo VARBINARY)");
    db.executeCommand(
        "CREATE TABLE album (id INT AUTO_INCREMENT PRIMARY KEY, artist_id INT, notes VARCHAR)");
    db.executeCommand("INSERT INTO artist (photo) VALUES (X'010203')");
    db.executeCommand("INSERT INTO album (artist_id, notes) VALUES (1, 'live')");
  }

  @AfterEach
  void close() {
    db.close();
    database.close();
  }

  private Object tree(String text) {
    return json.read(text.replace('\'', '"'), Object.class);
  }

  private void writes(Object entity, String text) {
    var log = new StringBuilder();
    db.setLog(log);
    assertThat(tree(json.write(entity, entity.getClass()))).isEqualTo(tree(text));
    assertThat(log).isEmpty();
  }

  private Artist read(String text) {
    return (Artist) json.read(text.replace('\'', '"'), Artist.class);
  }

  @Test
  void onlyWhatIsLoadedIsWritten() {
    Album album = db.table(Album.class).first();
    writes(album, "{'id':1,'artistId':1}");
    Artist artist = album.getArtist();
    writes(artist, "{'id':1}");
    artist.getAlbums().load();
    assertThat(artist.getPhoto()).hasSize(3);
    assertThat(album.notes.get()).isEqualTo("live");
    writes(
        artist,
        "{'id':1,'photo':'AQID','count':1,'albums':[{'id':1,'artistId':1,'notes':'live'}]}");
  }

  @Test
  void whatIsAbsentLoadsAfterAnAttach() {
    Artist artist = read("{'id':1}");
    db.table(Artist.class).attach(artist);
    assertThat(artist.getAlbums().isLoaded()).isFalse();
    assertThat(artist.getAlbums()).hasSize(1);
    assertThat(artist.getPhoto()).hasSize(3);
  }

  @Test
  void anAbsentColumnDoesNotBecomeNullOnASecondTrip() {
    writes(
        read("{'id':1,'albums':[{'id':1,'artistId':1},{'id':2,'artistId':1,'notes':null}]}"),
        "{'id':1,'count':2,'albums':[{'id':1,'artistId':1},{'id':2,'artistId':1,'notes':null}]}");
  }

  @Test
  void aNewChildIsInserted() {
    Artist artist =
        read(
            "{'id':1,'photo':'AQID','albums':[{'id':1,'artistId':1,'artist':{'id':7}},{'notes':'new'}]}");
    Album added = artist.getAlbums().get(1);
    assertThat(artist.getAlbums()).allMatch(album -> album.getArtist() == artist);
    db.table(Artist.class).attach(artist);
    assertThat(db.changeSet()).isEqualTo(new ChangeSet(List.of(added), List.of(), List.of()));
    db.submitChanges();
    assertThat(
            db.executeQuery(
                String.class, "SELECT notes FROM album WHERE artist_id = 1 ORDER BY id"))
        .containsExactly("live", "new");
  }
}
