package dev.linnet.jackson;

import dev.linnet.Deferred;
import dev.linnet.EntityRef;
import dev.linnet.EntitySet;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;

/** Entities with private fields, as the generator writes them, and with odd names and getters. */
final class Music {
  static final String XML =
      """
      <Database xmlns="http://schemas.microsoft.com/linqtosql/mapping/2007">
        <Table Name="Artist">
          <Type Name="dev.linnet.jackson.Music$Artist">
            <Column Member="id" IsPrimaryKey="true" IsDbGenerated="true" />
            <Column Member="photo" />
            <Association Member="records" OtherKey="artistId" />
          </Type>
        </Table>
        <Table Name="Album">
          <Type Name="dev.linnet.jackson.Music$Album">
            <Column Member="id" IsPrimaryKey="true" IsDbGenerated="true" />
            <Column Member="artistId" />
            <Column Member="notes" />
            <Association Member="artist" ThisKey="artistId" IsForeignKey="true" />
          </Type>
        </Table>
      </Database>""";

  private Music() {}

  @Entity
  static class Artist {
    @Column(primaryKey = true, generated = true)
    private int id;

    @Column private final Deferred<byte[]> photo = new Deferred<>();

    @Association(otherKey = "artistId")
    private final EntitySet<Album> records = EntitySet.of(this, Album::artistRef);

    public int getId() {
      return id;
    }

    public byte[] getPhoto() {
      return photo.get();
    }

    public void setPhoto(byte[] photo) {
      this.photo.set(photo);
    }

    public EntitySet<Album> getAlbums() {
      return records;
    }

    public int getCount() {
      return getAlbums().size();
    }
  }

  @Entity
  static class Album {
    @Column(primaryKey = true, generated = true)
    private int id;

    @Column private Integer artistId;
    @Column public final Deferred<String> notes = new Deferred<>();

    @Association(thisKey = "artistId", foreignKey = true)
    private final EntityRef<Artist> artist = EntityRef.of(this, Artist::getAlbums);

    public int getId() {
      return id;
    }

    public Integer getArtistId() {
      return artistId;
    }

    public Artist getArtist() {
      return artist.get();
    }

    public void setArtist(Artist artist) {
      this.artist.set(artist);
    }

    public Artist getPerformer() {
      return getArtist();
    }

    EntityRef<Artist> artistRef() {
      return artist;
    }
  }
}
