# Model-labelled. An entry is "fine", or says what needs an edit. A key is the natural one, or "none".
tuned:
  keys:
    Menu tables: name
    shop tables and views: table
    shop tables: tables
    orders rows: none
    customers rows 2: none
    Privileges rows: none
    customers rows: name
    Select database databases: database
    products rows: title
    orders columns: column
    orders indexes: name
    orders foreign keys: source
  entries:
    Breadcrumb > mysql = role link, name MySQL: fine
    Breadcrumb > server = role link, name Server: fine
    Breadcrumb > db link = css a[href*="&db="]: fine
    Breadcrumb > select link = css a[href*="&select="]: name
    Breadcrumb > table link = css a[href*="&table="]: fine
    Menu > adminer = role link, name Adminer: fine
    Menu > db = css select[name=db]: fine
    Menu > sql command = role link, name SQL command: fine
    Menu > import = role link, name Import: fine
    Menu > export = role link, name Export: fine
    Menu > create table = role link, name Create table: fine
    'Menu > tables = css #tables, collection "li"': fine
    Menu tables > select = role link, name select: fine
    Menu tables > name = css .structure: fine
    Site > language = css select[name=lang]: fine
    Site > logout = role button, name Logout: fine
    "Alter database: shop > heading = css h2": fine
    "Alter database: shop > name = css #name": fine
    "Alter database: shop > collation = css select[name=collation]": fine
    "Alter database: shop > save = role button, name Save": fine
    "Alter database: shop > drop = role button, name Drop": fine
    Create event > heading = css h2: fine
    Create event > name = css input[name=EVENT_NAME]: fine
    Create event > start = css input[name=STARTS]: fine
    Create event > end = css input[name=ENDS]: fine
    Create event > every = css input[name=INTERVAL_VALUE]: fine
    Create event > every interval field = css select[name=INTERVAL_FIELD]: name
    Create event > status = css select[name=STATUS]: fine
    Create event > comment = css input[name=EVENT_COMMENT]: fine
    Create event > on completion preserve = label On completion preserve: fine
    Create event > sql area = css .sqlarea: fine
    Create event > save = role button, name Save: fine
    "Database: shop > heading = css h2": fine
    "Database: shop > alter database = role link, name Alter database": fine
    "Database: shop > database schema = role link, name Database schema": fine
    "Database: shop > privileges = role link, name Privileges": fine
    "Database: shop > search data in tables count = css #selected2": name
    "Database: shop > search data in tables = css input[name=query]": fine
    "Database: shop > search = role button, name Search": fine
    'Database: shop > tables and views = css .checkable, collection "tbody tr:has([type=checkbox])"': fine
    "Database: shop > select all = css #check-all": fine
    "Database: shop > sum data length = css #sum-Data_length": fine
    "Database: shop > sum index length = css #sum-Index_length": fine
    "Database: shop > sum data free = css #sum-Data_free": fine
    "Database: shop > selected count = css #selected": fine
    "Database: shop > analyze = role button, name Analyze": fine
    "Database: shop > optimize = role button, name Optimize": fine
    "Database: shop > check = role button, name Check": fine
    "Database: shop > repair = role button, name Repair": fine
    "Database: shop > truncate = role button, name Truncate": fine
    "Database: shop > drop = role button, name Drop": fine
    "Database: shop > move to other database = css select[name=target]": fine
    "Database: shop > move = role button, name Move": fine
    "Database: shop > copy = role button, name Copy": fine
    "Database: shop > overwrite = label overwrite": fine
    'Database: shop > create table = css #content a[href$="&create="]': fine
    "Database: shop > create view = role link, name Create view": fine
    "Database: shop > create procedure = role link, name Create procedure": fine
    "Database: shop > create function = role link, name Create function": fine
    "Database: shop > create event = role link, name Create event": fine
    shop tables and views > table = column Table: fine
    shop tables and views > engine = column Engine?: fine
    shop tables and views > collation = column Collation?: fine
    shop tables and views > data length = column Data Length?: fine
    shop tables and views > data length > link = css a: fine
    shop tables and views > index length = column Index Length?: fine
    shop tables and views > data free = column Data Free?: fine
    shop tables and views > auto increment = column Auto Increment?: fine
    shop tables and views > rows = column Rows?: fine
    shop tables and views > comment = column Comment?: fine
    shop tables and views > select = css input[name="tables[]"]: fine
    shop tables and views > table link = css a[title="Show structure"]: fine
    shop tables and views > index length link = css a[title="Alter indexes"]: fine
    shop tables and views > data free link = css a[title="New item"]: fine
    shop tables and views > auto increment link = css a[href*="&auto_increment="]: fine
    shop tables and views > rows link = css a[title="Select data"]: fine
    "Edit: orders > heading = css h2": fine
    'Edit: orders > id function = css select[name="function[id]"]': fine
    'Edit: orders > id = css input[name="fields[id]"]': fine
    'Edit: orders > customer id function = css select[name="function[customer_id]"]': fine
    'Edit: orders > customer id = css input[name="fields[customer_id]"]': fine
    'Edit: orders > placed function = css select[name="function[placed]"]': fine
    'Edit: orders > placed = css input[name="fields[placed]"]': fine
    'Edit: orders > status = css input[name="fields[status]"]': fine
    'Edit: orders > total function = css select[name="function[total]"]': fine
    'Edit: orders > total = css input[name="fields[total]"]': fine
    "Edit: orders > save = role button, name Save": fine
    "Edit: orders > save and continue edit = role button, name Save and continue edit": fine
    "Edit: orders > delete = role button, name Delete": fine
    "Export: shop > heading = css h2": fine
    "Export: shop > output = css input[name=output]": fine
    "Export: shop > format = css input[name=format]": fine
    "Export: shop > database = css select[name=db_style]": fine
    "Export: shop > routines = label Routines": fine
    "Export: shop > events = label Events": fine
    "Export: shop > tables dropdown = css select[name=table_style]": fine
    "Export: shop > auto increment = label Auto Increment": fine
    "Export: shop > triggers = label Triggers": fine
    "Export: shop > data = css select[name=data_style]": fine
    "Export: shop > export = role button, name Export": fine
    'Export: shop > tables = css table:has(#check-tables), collection "tbody tr"': fine
    "Export: shop > tables checkbox = label Tables": fine
    "Export: shop > data checkbox = label Data": fine
    shop tables > tables = column Tables: fine
    shop tables > data = column Data: fine
    shop tables > tables checkbox = css input[name="tables[]"]: fine
    shop tables > data checkbox = css input[name="data[]"]: fine
    "Foreign key: orders > heading = css h2": fine
    "Foreign key: orders > target table = css select[name=table]": fine
    "Foreign key: orders > db = css #content select[name=db]": fine
    'Foreign key: orders > rows = css table, collection "tbody tr"': fine
    "Foreign key: orders > on delete = css select[name=on_delete]": fine
    "Foreign key: orders > on update = css select[name=on_update]": fine
    "Foreign key: orders > save = role button, name Save": fine
    orders rows > source = column Source: fine
    orders rows > target = column Target: fine
    orders rows > source dropdown = label Source: fine
    orders rows > target dropdown = label Target: fine
    Import > heading = css h2: fine
    Import > sql file = css input[name="sql_file[]"]: fine
    Import > execute = role button, name Execute: fine
    Import > run file = role button, name Run file: fine
    Import > stop on error = label Stop on error: fine
    Import > show only errors = label Show only errors: fine
    "Indexes: customers > heading = css h2": fine
    'Indexes: customers > rows = css table, collection "tbody tr"': fine
    "Indexes: customers > save = role button, name Save": fine
    customers rows 2 > index type = column Index Type: fine
    customers rows 2 > name = column Name: fine
    customers rows 2 > index type dropdown = label Index Type: fine
    customers rows 2 > column = css > td:nth-of-type(2) > span:nth-of-type(1) > select: locator counts places
    customers rows 2 > length = css > td:nth-of-type(2) > span:nth-of-type(1) > input: locator counts places
    customers rows 2 > descending = css > td:nth-of-type(2) > span:nth-of-type(1) > label > input: locator counts places
    customers rows 2 > name field = label Name: fine
    customers rows 2 > remove = role button, name x: fine
    "Insert: products > heading = css h2": fine
    'Insert: products > id = css input[name="fields[id]"]': fine
    'Insert: products > sku function = css select[name="function[sku]"]': fine
    'Insert: products > sku = css input[name="fields[sku]"]': fine
    'Insert: products > title function = css select[name="function[title]"]': fine
    'Insert: products > title = css input[name="fields[title]"]': fine
    'Insert: products > price function = css select[name="function[price]"]': fine
    'Insert: products > price = css input[name="fields[price]"]': fine
    'Insert: products > stock function = css select[name="function[stock]"]': fine
    'Insert: products > stock = css input[name="fields[stock]"]': fine
    "Insert: products > save = role button, name Save": fine
    "Insert: products > save and insert next = role button, name Save and insert next": fine
    Privileges > heading = css h2: fine
    Privileges > create user = role link, name Create user: fine
    Privileges > rows = css table, collection "tbody tr": fine
    Privileges rows > username = column Username: fine
    Privileges rows > server = column Server: fine
    Privileges rows > username field = css input[name=user]: fine
    Privileges rows > server field = css input[name=host]: fine
    Privileges rows > edit = role button, name Edit: fine
    "Select: customers > heading = css h2": fine
    "Select: customers > select data = role link, name Select data": fine
    "Select: customers > show structure = role link, name Show structure": fine
    "Select: customers > alter table = role link, name Alter table": fine
    "Select: customers > new item = role link, name New item": fine
    "Select: customers > select link = role link, name Select": fine
    "Select: customers > search = role link, name Search": fine
    "Select: customers > sort = role link, name Sort": fine
    "Select: customers > limit = css input[name=limit]": fine
    "Select: customers > text length = css input[name=text_length]": fine
    "Select: customers > select = role button, name Select": fine
    "Select: customers > edit link = role link, name Edit": fine
    'Select: customers > rows = css #table, collection "tbody tr"': fine
    "Select: customers > select all = css #all-page": fine
    "Select: customers > modify = role link, name Modify": fine
    "Select: customers > sort by id = role link, name id": fine
    "Select: customers > sort by name = role link, name name": fine
    "Select: customers > sort by email = role link, name email": fine
    "Select: customers > sort by city = role link, name city": fine
    "Select: customers > sort by joined = role link, name joined": fine
    "Select: customers > whole result = css input[name=all]": fine
    "Select: customers > save = role button, name Save": fine
    "Select: customers > selected count = css #selected": fine
    "Select: customers > edit = role button, name Edit": fine
    "Select: customers > clone = role button, name Clone": fine
    "Select: customers > delete = role button, name Delete": fine
    'Select: customers > export = css a[href="#fieldset-export"]': fine
    'Select: customers > import = css a[href="#import"]': fine
    customers rows > id = column id: fine
    customers rows > name = column name: fine
    customers rows > email = column email: fine
    customers rows > city = column city: fine
    customers rows > joined = column joined: fine
    customers rows > select = css input[name="check[]"]: fine
    customers rows > edit = role link, name edit: fine
    customers rows > email link = css a[href^="mailto:"]: fine
    Select database > heading = css h2: fine
    Select database > create database = role link, name Create database: fine
    Select database > privileges = role link, name Privileges: fine
    Select database > process list = role link, name Process list: fine
    Select database > variables = role link, name Variables: fine
    Select database > status = role link, name Status: fine
    Select database > databases = css .checkable, collection "tbody tr": fine
    Select database > refresh = role link, name Refresh: fine
    Select database > compute = role link, name Compute: fine
    "Select database > selected count = css #selected": fine
    Select database > drop = role button, name Drop: fine
    Select database databases > database = column Database - Refresh: fine
    Select database databases > collation = column Collation: fine
    Select database databases > tables = column Tables: fine
    Select database databases > size = column Size - Compute: fine
    Select database databases > select = css input[name="db[]"]: fine
    Select database databases > database link = css th a[href*="&db="]: fine
    Select database databases > collation link = css a[title="Alter database"]: fine
    "Select: products > heading = css h2": fine
    "Select: products > select data = role link, name Select data": fine
    "Select: products > show structure = role link, name Show structure": fine
    "Select: products > alter table = role link, name Alter table": fine
    "Select: products > new item = role link, name New item": fine
    "Select: products > select link = role link, name Select": fine
    "Select: products > search = role link, name Search": fine
    "Select: products > sort = role link, name Sort": fine
    "Select: products > limit = css input[name=limit]": fine
    "Select: products > text length = css input[name=text_length]": fine
    "Select: products > select = role button, name Select": fine
    "Select: products > edit link = role link, name Edit": fine
    'Select: products > rows = css #table, collection "tbody tr"': fine
    "Select: products > select all = css #all-page": fine
    "Select: products > modify = role link, name Modify": fine
    "Select: products > sort by id = role link, name id": fine
    "Select: products > sort by sku = role link, name sku": fine
    "Select: products > sort by title = role link, name title": fine
    "Select: products > sort by price = role link, name price": fine
    "Select: products > sort by stock = role link, name stock": fine
    "Select: products > whole result = css input[name=all]": fine
    "Select: products > save = role button, name Save": fine
    "Select: products > selected count = css #selected": fine
    "Select: products > edit = role button, name Edit": fine
    "Select: products > clone = role button, name Clone": fine
    "Select: products > delete = role button, name Delete": fine
    'Select: products > export = css a[href="#fieldset-export"]': fine
    'Select: products > import = css a[href="#import"]': fine
    products rows > id = column id: fine
    products rows > sku = column sku: fine
    products rows > title = column title: fine
    products rows > price = column price: fine
    products rows > stock = column stock: fine
    products rows > select = css input[name="check[]"]: fine
    products rows > edit = role link, name edit: fine
    SQL command > heading = css h2: fine
    SQL command > sql area = css .sqlarea: fine
    SQL command > execute = role button, name Execute: fine
    SQL command > limit rows = css input[name=limit]: fine
    SQL command > stop on error = label Stop on error: fine
    SQL command > show only errors = label Show only errors: fine
    "Table: orders > heading = css h2": fine
    "Table: orders > select data = role link, name Select data": fine
    "Table: orders > show structure = role link, name Show structure": fine
    "Table: orders > alter table = role link, name Alter table": fine
    "Table: orders > new item = role link, name New item": fine
    'Table: orders > columns = css .scrollable table, collection "tbody tr"': fine
    'Table: orders > indexes = css #indexes + table, collection "tr"': fine
    "Table: orders > alter indexes = role link, name Alter indexes": fine
    'Table: orders > foreign keys = css #foreign-keys + table, collection "tbody tr"': fine
    "Table: orders > add foreign key = role link, name Add foreign key": fine
    "Table: orders > add trigger = role link, name Add trigger": fine
    orders columns > column = column Column: fine
    orders columns > type = column Type: fine
    orders columns > comment = column Comment: fine
    orders indexes > type = css th: fine
    orders indexes > name = css i: fine
    orders foreign keys > source = column Source: fine
    orders foreign keys > target = column Target: fine
    orders foreign keys > on delete = column ON DELETE: fine
    orders foreign keys > on update = column ON UPDATE: fine
    orders foreign keys > target link = css a[href*="&table="]: fine
    orders foreign keys > alter = role link, name Alter: fine
unseen:
  keys:
    products edit fields: column name
    Create procedure rows: none
    orders rows 2: id
    products columns: column
    products indexes: name
  entries:
    "Alter table: products > heading = css h2": fine
    "Alter table: products > table name = css input[name=name]": fine
    "Alter table: products > engine = css select[name=Engine]": fine
    "Alter table: products > collation = css select[name=Collation]": fine
    "Alter table: products > save = css #form > p:nth-of-type(1) > input:nth-of-type(2)": locator counts places
    'Alter table: products > edit fields = css #edit-fields, collection "tbody tr"': name
    "Alter table: products > column name = css input[name=auto_increment_col]": name
    'Alter table: products > plus = css input[name="add[0]"]': fine
    "Alter table: products > auto increment = css input[name=Auto_increment]": fine
    "Alter table: products > default values = label Default values": fine
    "Alter table: products > comment checkbox = label Comment": fine
    "Alter table: products > comment = css input[name=Comment]": fine
    "Alter table: products > drop = role button, name Drop": fine
    "Alter table: products > partition by = role link, name Partition by": fine
    products edit fields > column name = column Column name: fine
    products edit fields > type = column Type: fine
    products edit fields > length = column Length: fine
    products edit fields > null = column NULL: fine
    products edit fields > ai = column AI?: fine
    products edit fields > column name field = label Column name: fine
    products edit fields > type dropdown = label Type: fine
    products edit fields > length field = label Length: fine
    products edit fields > unsigned = css select[name*="[unsigned]"]: fine
    products edit fields > null checkbox = label NULL: fine
    products edit fields > ai choice = label AI: fine
    products edit fields > plus = role button, name +: fine
    products edit fields > move up = role button, name ↑: fine
    products edit fields > move down = role button, name ↓: fine
    products edit fields > remove = role button, name x: fine
    products edit fields > collation = css select[name*="[collation]"]: fine
    Create procedure > heading = css h2: fine
    Create procedure > name = css input[name=name]: fine
    "Create procedure > save = css #form > p:nth-of-type(1) > input:nth-of-type(2)": locator counts places
    Create procedure > rows = css table, collection "tbody tr": fine
    "Create procedure > label name = css #label-name": junk
    "Create procedure > label length = css #label-length": junk
    Create procedure > plus = role button, name +: fine
    Create procedure > sql area = css .sqlarea: fine
    Create procedure rows > parameter name = column Parameter name: fine
    Create procedure rows > type = column Type: fine
    Create procedure rows > length = column Length: fine
    Create procedure rows > options = column Options: fine
    Create trigger > heading = css h2: fine
    Create trigger > time = css select[name=Timing]: fine
    Create trigger > event = css select[name=Event]: fine
    Create trigger > type = css select[name=Type]: fine
    Create trigger > name = css input[name=Trigger]: fine
    Create trigger > sql area = css .sqlarea: fine
    Create trigger > save = role button, name Save: fine
    Create view > heading = css h2: fine
    Create view > name = css input[name=name]: fine
    Create view > sql area = css .sqlarea: fine
    Create view > save = role button, name Save: fine
    "Select: orders > heading = css h2": fine
    "Select: orders > select data = role link, name Select data": fine
    "Select: orders > show structure = role link, name Show structure": fine
    "Select: orders > alter table = role link, name Alter table": fine
    "Select: orders > new item = role link, name New item": fine
    "Select: orders > select link = role link, name Select": fine
    "Select: orders > search = role link, name Search": fine
    "Select: orders > sort = role link, name Sort": fine
    "Select: orders > limit = css input[name=limit]": fine
    "Select: orders > select = role button, name Select": fine
    "Select: orders > edit link = role link, name Edit": fine
    'Select: orders > rows = css #table, collection "tbody tr"': fine
    "Select: orders > select all = css #all-page": fine
    "Select: orders > modify = role link, name Modify": fine
    "Select: orders > sort by id = role link, name id": fine
    "Select: orders > sort by customer id = role link, name customer_id": fine
    "Select: orders > sort by placed = role link, name placed": fine
    "Select: orders > sort by status = role link, name status": fine
    "Select: orders > sort by total = role link, name total": fine
    "Select: orders > whole result = css input[name=all]": fine
    "Select: orders > save = role button, name Save": fine
    "Select: orders > selected count = css #selected": fine
    "Select: orders > edit = role button, name Edit": fine
    "Select: orders > clone = role button, name Clone": fine
    "Select: orders > delete = role button, name Delete": fine
    'Select: orders > export = css a[href="#fieldset-export"]': fine
    'Select: orders > import = css a[href="#import"]': fine
    orders rows 2 > id = column id: fine
    orders rows 2 > customer id = column customer_id: fine
    orders rows 2 > placed = column placed: fine
    orders rows 2 > status = column status: fine
    orders rows 2 > total = column total: fine
    orders rows 2 > select = css input[name="check[]"]: fine
    orders rows 2 > edit = role link, name edit: fine
    orders rows 2 > customer id link = css a[href*="&select="]: fine
    "Table: products > heading = css h2": fine
    "Table: products > select data = role link, name Select data": fine
    "Table: products > show structure = role link, name Show structure": fine
    "Table: products > alter table = role link, name Alter table": fine
    "Table: products > new item = role link, name New item": fine
    'Table: products > columns = css .scrollable table, collection "tbody tr"': fine
    'Table: products > indexes = css #indexes + table, collection "tr"': fine
    "Table: products > alter indexes = role link, name Alter indexes": fine
    "Table: products > add foreign key = role link, name Add foreign key": fine
    "Table: products > add trigger = role link, name Add trigger": fine
    products columns > column = column Column: fine
    products columns > type = column Type: fine
    products columns > comment = column Comment: fine
    products indexes > type = css th: fine
    products indexes > name = css i: fine
