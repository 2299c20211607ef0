page: Sign in
url: /sign-in
elements:
  email: { label: Email }
  password: { label: Password }
  sign in: { role: button, name: Sign in, opens: Catalogue }
  forgotten password: { role: link, name: 'Forgotten your password?', opens: Forgotten password }
  notice: { role: status }
