# spec-run's own specs. Run them with: node bin/spec-run.js --config specs/spec-run.yaml
baseUrl: http://127.0.0.1:${port}
app:
  command: node site/server.js
  env: { PORT: "${port}", MAIL_PORT: "${mailPort}" }
  ready: /start
timeout: 20s
mail: true
database:
  url: sqlite:specs-${worker}.db
  disposable: true
  migrations: migrations
databases:
  archive: { url: "sqlite:archive-${worker}.db", disposable: true, migrations: migrations }
profiles:
  phone:
    viewport: 375x667
    userAgent: Pocket browser
    locale: de-DE
    timezone: Asia/Tokyo
    geolocation: { latitude: 52.5, longitude: 13.4 }
