-- What a schema adds to a generated class. No test creates these tables.
CREATE TABLE item (
  id INT NOT NULL PRIMARY KEY,
  owner INT NOT NULL,
  city VARCHAR(9) NOT NULL,
  score INT,
  state ENUM('live', 'dead') NOT NULL
);
CREATE INDEX item_city ON item (city, score, id);
CREATE INDEX item_feed ON item (owner, score, id);
CREATE INDEX item_state ON item (state, id);

-- Only on SQLite may such a primary key be NULL.
CREATE TABLE tag (name VARCHAR(9) PRIMARY KEY, id INT NOT NULL UNIQUE);
