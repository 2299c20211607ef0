page: Staging
url: /staging
elements:
  result: "#result"
  connection: "#connection"
