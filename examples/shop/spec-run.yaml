baseUrl: http://127.0.0.1:${port}

app:
  command: node app/server.js
  env:
    PORT: ${port}
    DATABASE_URL: sqlite:shop.db
    SHOP_URL: http://127.0.0.1:${port}
    SMTP_PORT: ${mailPort}
  ready: /health

mail: true # spec-run catches what the shop sends to ${mailPort}

database:
  url: sqlite:shop.db
  disposable: true # spec-run may write to this database, and undoes every change after each scenario
  migrations: migrations/sqlite
  baseline: [Catalogue]

environments:
  # MYSQL_URL=mysql://user:password@localhost/shop spec-run --env mysql
  mysql:
    app:
      env:
        DATABASE_URL: ${env.MYSQL_URL}
    database:
      url: ${env.MYSQL_URL}
      migrations: migrations/mysql

  # POSTGRES_URL=postgres://user:password@localhost/shop spec-run --env postgres
  postgres:
    app:
      env:
        DATABASE_URL: ${env.POSTGRES_URL}
    database:
      url: ${env.POSTGRES_URL}
      migrations: migrations/postgres

  # Each worker gets a shop and a database of its own.
  parallel:
    workers: 2
    app:
      env:
        DATABASE_URL: sqlite:shop-${worker}.db
    database:
      url: sqlite:shop-${worker}.db
