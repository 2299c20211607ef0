# Model-labelled. An entry is "fine", or says what needs an edit. A key is the natural one, or "none".
tuned:
  keys:
    Collections people: name
    Collections tree: name
    Collections renamable: name
    Collections hovering: name
    Collections suggestions: name
    Collections headless: none
    Collections sorted: word
    Collections host: name
    Entering tasks: title
    Grid rows: name
    Libraries rows: name
    Libraries placed: name
    Libraries ordered: name
    Libraries reversed: name
    Libraries moved: name
    Libraries split rows: name
    Libraries cards: name
    Libraries feed: name
    States and amounts lines: name
  entries:
    Bootstrap > delete = role button, name Delete: fine
    Bootstrap > refunds = role button, name Refunds: fine
    Bootstrap > next = role button, name Next: fine
    'Collections > people = css #people, collection "li"': fine
    'Collections > tree = css #tree, collection "> li"': fine
    'Collections > renamable = css #renamable, collection "li"': fine
    'Collections > hovering = css #hovering, collection "li"': fine
    "Collections > idle = css #fickle": name
    'Collections > suggestions = css #suggestions, collection "li"': fine
    'Collections > headless = css #headless, collection "li"': fine
    'Collections > sorted = css #sorted, collection "tbody tr:has(> td)"': fine
    'Collections > host = css #host, collection "x-row"': fine
    Collections > swap = role button, name Swap: fine
    Collections people > title = css b: name
    Collections people > name = css i: fine
    Collections people > text = css u: name
    Collections tree > name = css > span: fine
    Collections tree > open = css > button: fine
    Collections tree > children = css > ul, collection "> li": fine
    Collections renamable > name = css input: fine
    Collections renamable > go = role button, name Go: fine
    Collections hovering > name = css span: fine
    Collections suggestions > name = self true: fine
    Collections headless > text = css span: fine
    Collections sorted > word = column Word: fine
    Collections sorted > price = column Price: fine
    Collections sorted > euro = column Euro: fine
    Collections sorted > day = column Day: fine
    Collections sorted > slashed = column Slashed: fine
    Collections host > name = css span: fine
    Collections host > go = role button, name Go: fine
    Dressed > herb = css [role=combobox]:has(#a), options [role=option]: fine
    "Dressed > spice = css #b + * [role=combobox], options [role=option]": fine
    "Dressed > mix = css #c + * [role=combobox], options [role=option]": fine
    Editors > volume = label Volume: fine
    Editors > delivery = label Delivery: fine
    Editors > birthday = label Birthday: fine
    Editors > picker label = css .ql-picker-label: name
    Editors > bold = role button, name bold: fine
    Editors > italic = role button, name italic: fine
    Editors > underline = role button, name underline: fine
    Editors > link = role button, name link: fine
    "Editors > list ordered = role button, name list: ordered": fine
    "Editors > list bullet = role button, name list: bullet": fine
    Editors > clean = role button, name clean: fine
    Editors > letter = css .ql-editor: fine
    Editors > code = css .cm-content: fine
    Editors > save = role button, name Save: fine
    "Entering > redrawn field = css #redrawn input": fine
    "Entering > kept field = css #kept input": fine
    "Entering > wiped field = css #wiped input": fine
    "Entering > limited field 1 = css #limited > input:nth-of-type(1)": locator counts places
    "Entering > limited field 2 = css #limited > input:nth-of-type(2)": locator counts places
    "Entering > limited field 3 = css #limited > input:nth-of-type(3)": locator counts places
    "Entering > limited field 4 = css #limited > input:nth-of-type(4)": locator counts places
    "Entering > scripted field 1 = css #scripted > input:nth-of-type(1)": locator counts places
    "Entering > scripted field 2 = css #scripted > input:nth-of-type(2)": locator counts places
    "Entering > scripted field 3 = css #scripted > input:nth-of-type(3)": locator counts places
    "Entering > scripted field 4 = css #scripted > input:nth-of-type(4)": locator counts places
    "Entering > amounts field 1 = css #amounts > input:nth-of-type(1)": locator counts places
    "Entering > amounts field 2 = css #amounts > input:nth-of-type(2)": locator counts places
    "Entering > amounts field 3 = css #amounts > input:nth-of-type(3)": locator counts places
    "Entering > rich = css #rich": fine
    "Entering > stubborn = css #stubborn": fine
    "Entering > refused = css #refused": fine
    "Entering > slow = css #slow": fine
    "Entering > commands = css #commands": fine
    "Entering > sticky = css #sticky": fine
    "Entering > note = css #note": fine
    'Entering > tasks = css #tasks, collection "li"': fine
    "Entering > numb = css #numb, options [role=option]": fine
    Entering tasks > title = css b: fine
    Entering tasks > dropdown = css select: name
    Forms > name = label Name: fine
    "Forms > story = css #story": fine
    "Forms > editor = css #editor": fine
    "Forms > short = css #short": fine
    "Forms > fixed = css #fixed": fine
    "Forms > off = css #off": fine
    "Forms > backwards = css #backwards": fine
    "Forms > digits = css #digits": fine
    "Forms > amount = css #amount": fine
    "Forms > secret = css #secret": fine
    "Forms > phone = css #phone": fine
    "Forms > react field 1 = css #react > input:nth-of-type(1)": locator counts places
    "Forms > date = css #react input[type=date]": fine
    "Forms > react dropdown = css #react select": fine
    "Forms > result = css #react output": fine
    "Forms > date 2 = css #date": name
    "Forms > time = css #time": fine
    "Forms > colour = css #colour": fine
    "Forms > volume = css #volume": fine
    Forms > i accept the terms as they stand = label I accept the terms as they stand: fine
    Forms > terms = role link, name terms: fine
    Forms > hidden box = label Hidden box: fine
    "Forms > stubborn = css #stubborn": fine
    Forms > switch = role switch, name Switch: fine
    Forms > shipping = css input[name=ship]: fine
    "Forms > size = css #size": fine
    "Forms > toppings = css #toppings": fine
    "Forms > plan = css #plan, options [role=option]": fine
    "Forms > region = css #region, options [role=option]": fine
    "Forms > tags = css #tags, options [role=option]": fine
    Forms > attach = label Attach: fine
    "Forms > one file = css #one-file": fine
    Grid > rows = css .ag-grid-viewport, collection "[role=row]:has([role=gridcell], [role=cell])": fine
    Grid rows > name = column Name: fine
    Grid rows > stock = column Stock: fine
    Grid rows > week 1 = column Week 1: fine
    Grid rows > week 2 = column Week 2: fine
    'Libraries > rows = css #grid, collection "[role=row]:has([role=gridcell], [role=cell])"': fine
    'Libraries > placed = css #placed, collection "li"': fine
    'Libraries > ordered = css #ordered, collection "li"': fine
    'Libraries > reversed = css #reversed, collection "li"': fine
    'Libraries > moved = css #moved, collection "li"': fine
    'Libraries > split rows = css #split > div:nth-of-type(2) > table, collection "tbody tr"': locator counts places
    Libraries > surname = label Surname *: fine
    Libraries > fruit = label Fruit, options [role=option]: fine
    "Libraries > suggesting = css #suggesting": fine
    "Libraries > dark = css #dark": fine
    Libraries > tags = label Tags, options [role=option]: fine
    Libraries > more = role button, name More: fine
    'Libraries > cards = css #cards, collection "li"': fine
    'Libraries > feed = css #feed ul, collection "li"': fine
    Libraries rows > name = column Name: fine
    Libraries rows > age = column Age: fine
    Libraries placed > name = css span: fine
    Libraries ordered > name = css span: fine
    Libraries reversed > name = css span: fine
    Libraries moved > name = css span: fine
    Libraries split rows > name = column Name: fine
    Libraries split rows > town = column Town: fine
    Libraries split rows > age = column Age: fine
    Libraries cards > name = css span: fine
    Libraries feed > name = css span: fine
    Mui > name = label Name *: fine
    Mui > herb = label Herb, options [role=option]: fine
    Mui > spice = label Spice, options [role=option]: fine
    Mui > open = role button, name Open: fine
    Mui > gift = label Gift: fine
    Mui > alerts = label Alerts: fine
    Mui > volume = label Volume: fine
    Radix > herb = label Herb, options [role=option]: fine
    Radix > alerts = role switch, name Alerts: fine
    Radix > more = role button, name More: fine
    Radix > profile = role tab, name Profile: fine
    Radix > billing = role tab, name Billing: fine
    Radix > delete = role button, name Delete: fine
    React select > herb = label Herb, options [role=option]: fine
    React select > garnish = label Garnish, options [role=option]: fine
    React select > mix = label Mix, options [role=option]: fine
    Shoelace > name = label Name: fine
    Shoelace > herb = label Herb, options [role=option]: fine
    Shoelace > gift = label Gift: fine
    Shoelace > alerts = label Alerts: fine
    Shoelace > send = role button, name Send: fine
    Shoelace > refunds = role button, name Refunds: fine
    States and amounts > billing = role tab, name Billing: fine
    States and amounts > shipping = role tab, name Shipping: fine
    States and amounts > help = role link, name Help: fine
    States and amounts > home = role link, name Home: fine
    States and amounts > terms = role button, name Terms: fine
    States and amounts > more = role button, name More: fine
    States and amounts > pay = role button, name Pay: fine
    States and amounts > postcode = label Postcode: fine
    "States and amounts > why = css #why": fine
    States and amounts > note = label Note: fine
    States and amounts > number = label Number: fine
    States and amounts > coupon = label Coupon: fine
    States and amounts > wrap = label Wrap: fine
    States and amounts > insure = label Insure: fine
    States and amounts > size = label Size: fine
    States and amounts > behind = role button, name Behind: fine
    "States and amounts > total = css #total": fine
    "States and amounts > euros = css #euros": fine
    "States and amounts > unclear = css #unclear": fine
    "States and amounts > due = css #due": fine
    "States and amounts > sent = css #sent": fine
    "States and amounts > words = css #words": fine
    "States and amounts > likes = css #likes": fine
    'States and amounts > lines = css #lines, collection "li"': fine
    States and amounts > add = role button, name Add: fine
    States and amounts lines > name = self true: fine
    Two words, and more > heading = css h1: fine
    Two words, and more > quote = testid quote"]: fine
    Two words, and more > street name = label Street name: fine
    Two words, and more > town = label Town: fine
    Two words, and more > search the shop = placeholder Search the shop: fine
    Two words, and more > colour = label Colour: fine
    Two words, and more > save all = role button, name Save all: fine
    Two words, and more > save all and close = role button, name Save all and close: fine
    Two words, and more > no = role button, name No: fine
    "Two words, and more > ticked = css #ticked": fine
    "Two words, and more > unticked = css #unticked": fine
    Two words, and more > dark = role switch, name Dark: fine
    Two words, and more > more = role button, name More: fine
    Two words, and more > link = role link, name Link: fine
    "Two words, and more > right = css #right": fine
    "Two words, and more > panel = css #panel": fine
    "Two words, and more > section = css #inner": name
    Two words, and more > section > deep = label Deep: fine
    Two words, and more > section > go = role button, name Go: fine
    "Two words, and more > near = frame #near": fine
    "Two words, and more > near > words = css #words": fine
    Two words, and more > near > note = label Note: fine
    Two words, and more > near > dropdown = css select: name
    Two words, and more > near > send = role button, name Send: fine
    Two words, and more > near > warn = role button, name Warn: fine
    Two words, and more > near > next = role link, name Next: fine
    Two words, and more > near > frame = frame iframe: name
    "Two words, and more > near > frame > words = css #words": fine
    Two words, and more > near > frame > note = label Note: fine
    Two words, and more > near > frame > dropdown = css select: name
    Two words, and more > near > frame > send = role button, name Send: fine
    Two words, and more > near > frame > warn = role button, name Warn: fine
    Two words, and more > near > frame > next = role link, name Next: fine
    "Two words, and more > far = frame #far": fine
    "Two words, and more > far > words = css #words": fine
    Two words, and more > far > note = label Note: fine
    Two words, and more > far > dropdown = css select: name
    Two words, and more > far > send = role button, name Send: fine
    Two words, and more > far > warn = role button, name Warn: fine
    Two words, and more > far > next = role link, name Next: fine
    Two words, and more > far > frame = frame iframe: name
    "Two words, and more > far > frame > words = css #words": fine
    Two words, and more > far > frame > note = label Note: fine
    Two words, and more > far > frame > dropdown = css select: name
    Two words, and more > far > frame > send = role button, name Send: fine
    Two words, and more > far > frame > warn = role button, name Warn: fine
    Two words, and more > far > frame > next = role link, name Next: fine
    Uploading > choose = role button, name Choose: fine
    "Uploading > hidden = css #hidden": fine
    Uploading > attach = role link, name Attach: fine
    Uploading > pick = role button, name Pick: fine
    Uploading > later = role button, name Later: fine
    Uploading > full = role button, name Full: fine
    "Uploading > refusing = css #refusing": fine
    Uploading > idle = role button, name Idle: fine
    "Uploading > tick = css #tick": fine
    "Uploading > zone = css #zone": fine
    Uploading > click to add files = text Click to add files: fine
    "Uploading > plain = css #plain": fine
    "Uploading > near = frame #near": fine
    Uploading > near > choose = role button, name Choose: fine
    "Uploading > near > hidden = css #hidden": fine
    Uploading > near > attach = role link, name Attach: fine
    Uploading > near > pick = role button, name Pick: fine
    Uploading > near > later = role button, name Later: fine
    Uploading > near > full = role button, name Full: fine
    "Uploading > near > refusing = css #refusing": fine
    Uploading > near > idle = role button, name Idle: fine
    "Uploading > near > tick = css #tick": fine
    "Uploading > near > zone = css #zone": fine
    Uploading > near > click to add files = text Click to add files: fine
    "Uploading > near > plain = css #plain": fine
    "Uploading > far = frame #far": fine
    Uploading > far > choose = role button, name Choose: fine
    "Uploading > far > hidden = css #hidden": fine
    Uploading > far > attach = role link, name Attach: fine
    Uploading > far > pick = role button, name Pick: fine
    Uploading > far > later = role button, name Later: fine
    Uploading > far > full = role button, name Full: fine
    "Uploading > far > refusing = css #refusing": fine
    Uploading > far > idle = role button, name Idle: fine
    "Uploading > far > tick = css #tick": fine
    "Uploading > far > zone = css #zone": fine
    Uploading > far > click to add files = text Click to add files: fine
    "Uploading > far > plain = css #plain": fine
unseen:
  keys:
    Naming orders: name
    Naming chores: name
    Rows list: name
    Scrolling items: none
    Scrolling items 2: name
    Scrolling wide: name
    Scrolling stalled: name
    Scrolling late: name
    Scrolling story: title
    Scrolling long: name
    Scrolling parked: name
    Seeing staff: name
    Seeing found: none
    Seeing basket: title
  entries:
    "Clock > date = css #date": fine
    "Clock > ways = css #ways": fine
    Clock > save = role button, name Save: fine
    Clock > warn = role button, name Warn: fine
    Clock > leave = role button, name Leave: fine
    Clock > forget = role button, name Forget: fine
    Clock > frame = frame body > iframe:nth-of-type(1): locator counts places
    "Clock > frame > date = css #date": fine
    "Clock > frame > ways = css #ways": fine
    Clock > frame 2 = frame body > iframe:nth-of-type(2): locator counts places
    "Clock > frame 2 > date = css #date": fine
    "Clock > frame 2 > ways = css #ways": fine
    Downloads > heading = css h1: fine
    Downloads > invoice = role button, name Invoice: fine
    Downloads > workbook = role button, name Workbook: fine
    Downloads > export = role button, name Export: fine
    Downloads > photo = role button, name Photo: fine
    Naming > main = role navigation, name Main: fine
    Naming > main > home = role link, name Home: fine
    Naming > main > cart = css a[href="#cart"]: fine
    Naming > billing = role tab, name Billing: fine
    Naming > save = role button, name Save: fine
    Naming > go = role button, name Go: fine
    Naming > trash = role button, name Trash: fine
    Naming > send = role button, name Send: fine
    Naming > send link = role link, name Send: fine
    Naming > help = role link, name Help: fine
    Naming > delete = role button, name Delete: fine
    Naming > deep = role button, name Deep: fine
    Naming > name = label Name: fine
    Naming > town = css body > form > div:nth-of-type(1) > input:nth-of-type(1): locator counts places
    Naming > i accept the terms = css body > form > div:nth-of-type(1) > input:nth-of-type(2): locator counts places
    Naming > terms = role link, name terms: fine
    Naming > code = placeholder Code: fine
    Naming > gift = css body > form > div:nth-of-type(2) > input:nth-of-type(1): locator counts places
    Naming > wrap = css body > form > div:nth-of-type(2) > input:nth-of-type(2): locator counts places
    Naming > flat = css body > form > div:nth-of-type(3) > input:nth-of-type(1): locator counts places
    Naming > floor = css body > form > div:nth-of-type(3) > input:nth-of-type(2): locator counts places
    Naming > field = css body > form > div:nth-of-type(4) > input:nth-of-type(1): locator counts places
    Naming > billing address field = css body > form > div:nth-of-type(4) > input:nth-of-type(2): locator counts places
    Naming > delivery name = label Name *: fine
    Naming > size = label Size: fine
    Naming > way = css input[name=way]: fine
    Naming > alerts = label Alerts: fine
    Naming > volume = label Volume: fine
    Naming > day = label Day, options [role=option]: fine
    Naming > add = role button, name Add: fine
    Naming > orders = css table, collection "tbody tr": fine
    Naming > chores = css ul, collection "li": fine
    Naming orders > name = column Name: fine
    Naming orders > price = column Price: fine
    Naming orders > count = column Count: fine
    Naming orders > more = role button, name More: fine
    Naming orders > remove = role button, name Remove: fine
    Naming chores > name = self true, without button: fine
    Naming chores > done = role button, name Done: fine
    Rows > rows = css table, collection "tbody tr": fine
    Rows > turn = role button, name Turn: fine
    Rows > add = role button, name Add: fine
    Rows > twin = role button, name Twin: fine
    Rows > filter = role button, name Filter: fine
    Rows list > name = column Name: fine
    Rows list > note = column Note: fine
    Rows list > count = css .count: fine
    Rows list > unit = css .unit: fine
    Rows list > note field = css input: fine
    Rows list > pick = role button, name Pick: fine
    Rows list > drop = role button, name Drop: fine
    Rows list > dropdown = css select: name
    Scrolling > items = collection "[role=grid] > div": junk
    'Scrolling > wide = css #wide, collection "[role=row]:has([role=gridcell], [role=cell])"': fine
    'Scrolling > stalled = css #stalled, collection "[role=row]:has([role=gridcell], [role=cell])"': fine
    "Scrolling > guest = css #guests > div > div:nth-of-type(1)": junk
    "Scrolling > ada = css #guests > div > div:nth-of-type(2)": junk
    "Scrolling > guests = css #guests > div > div:nth-of-type(3)": junk
    "Scrolling > guest 2 = css #guests > div > div:nth-of-type(4)": junk
    "Scrolling > guest 3 = css #guests > div > div:nth-of-type(5)": junk
    'Scrolling > late = css #late, collection "[role=row]:has([role=gridcell], [role=cell])"': fine
    'Scrolling > story = css #story, collection "li"': fine
    'Scrolling > long = css #long, collection "tr"': fine
    'Scrolling > parked = css #parked, collection "tr"': fine
    Scrolling items > text = self true: junk
    Scrolling items > items = collection "[role=row]": junk
    Scrolling items 2 > sort by name = role columnheader, name Name: junk
    Scrolling items 2 > sort by a = role columnheader, name A: junk
    Scrolling items 2 > sort by b = role columnheader, name B: junk
    Scrolling items 2 > sort by c = role columnheader, name C: junk
    Scrolling items 2 > sort by d = role columnheader, name D: junk
    Scrolling items 2 > ada = role gridcell, name Ada: junk
    Scrolling items 2 > button 0 = role gridcell, name 0: junk
    Scrolling items 2 > button 1 = role gridcell, name 1: junk
    Scrolling items 2 > button 2 = role gridcell, name 2: junk
    Scrolling items 2 > button 3 = role gridcell, name 3: junk
    Scrolling items 2 > bea = role gridcell, name Bea: junk
    Scrolling items 2 > button 9 = role gridcell, name 9: junk
    Scrolling items 2 > button 8 = role gridcell, name 8: junk
    Scrolling items 2 > button 7 = role gridcell, name 7: junk
    Scrolling items 2 > button 6 = role gridcell, name 6: junk
    Scrolling items 2 > title = css b: junk
    Scrolling wide > name = column Name: fine
    Scrolling wide > a = column A: fine
    Scrolling wide > b = column B: fine
    Scrolling wide > c = column C: fine
    Scrolling wide > d = column D: fine
    Scrolling stalled > name = column Name: fine
    Scrolling stalled > a = column A: fine
    Scrolling stalled > b = column B: fine
    Scrolling stalled > c = column C: fine
    Scrolling stalled > d = column D: fine
    Scrolling late > name = column Name: fine
    Scrolling late > a = column A: fine
    Scrolling late > b = column B: fine
    Scrolling late > c = column C: fine
    Scrolling story > title = css b: fine
    Scrolling long > name = css .name: fine
    Scrolling long > note = css .note: fine
    Scrolling parked > name = css .name: fine
    Scrolling parked > note = css .note: fine
    'Seeing > staff = css #staff, collection "tbody tr"': fine
    'Seeing > found = css #found, collection "tbody tr:has(> td)"': fine
    'Seeing > basket = css #basket, collection "li"': fine
    "Seeing > aside = css #aside": fine
    "Seeing > gradient = css #gradient": fine
    "Seeing > shortened = css #shortened": fine
    "Seeing > price = css #price": fine
    Seeing > settings = role link, name Settings: fine
    "Seeing > needed = css #needed": fine
    "Seeing > capitals = css #capitals": fine
    Seeing > close account = role button, name Close account: fine
    Seeing > field = css textarea: name
    Seeing > password = css input[type=password]: fine
    Seeing > town = label Town: fine
    "Seeing > sound = css #sound": fine
    Seeing > mute = role button, name Mute: fine
    Seeing > volume = label Volume: fine
    Seeing > disk = label Disk: fine
    "Seeing > editor = css #editor": fine
    Seeing > wood = label Wood, options [role=option]: fine
    Seeing > style = role button, name Style: fine
    "Seeing > metal = css #metal, options [role=option]": fine
    "Seeing > size = css #size": fine
    Seeing staff > name = column Name: fine
    Seeing staff > hours 1 = column Hours 1: name
    Seeing staff > active = column Active: fine
    Seeing staff > edit = role link, name Edit: fine
    Seeing staff > hours 1 field = css input: name
    Seeing staff > pay = role button, name Pay: fine
    Seeing found > name = column Name: fine
    Seeing found > hours = column Hours: fine
    Seeing basket > title = css b: fine
    "The window > size = css #size": fine
    "The window > cookies = css #cookies": fine
    The window > digits = label Digits: fine
    The window > note = label Note: fine
    The window > repeat = label Repeat: fine
    The window > code = label Code: fine
    The window > locked = label Locked: fine
    The window > throw = role button, name Throw: fine
    The window > reject = role button, name Reject: fine
    The window > log = role button, name Log: fine
    The window > picture = role button, name Picture: fine
    The window > frame = role button, name Frame: fine
    The window > copy = role button, name Copy: fine
    The window > blink = role button, name Blink: fine
    The window > rename = role button, name Rename: fine
    The window > ask = role button, name Ask: fine
    Welcome to the start > heading = css h1: fine
    Welcome to the start > slow order = role link, name Slow order: fine
    Welcome to the start > astray = role link, name Astray: fine
    Welcome to the start > wrong = role link, name Wrong: fine
    Welcome to the start > in a tab = role link, name In a tab: fine
    Welcome to the start > no tab = role link, name No tab: fine
    Welcome to the start > report = role link, name Report: fine
    Welcome to the start > delay = label Delay: fine
    Welcome to the start > send = role button, name Send: fine
    Welcome to the start > pop up = role button, name Pop up: fine
    Welcome to the start > confirm = role button, name Confirm: fine
    Welcome to the start > confirm and go = role link, name Confirm and go: fine
    Welcome to the start > prompt = role button, name Prompt: fine
    Welcome to the start > twice = role button, name Twice: fine
    Welcome to the start > timer = role button, name Timer: fine
    Welcome to the start > edit = role button, name Edit: fine
    Welcome to the start > plain = role button, name Plain: fine
    Welcome to the start > lock = role button, name Lock: fine
    Welcome to the start > jam = role button, name Jam: fine
    Welcome to the start > break = role button, name Break: fine
    Welcome to the start > ask = role button, name Ask: fine
    Welcome to the start > order = role button, name Order: fine
    "Welcome to the start > visits = css #visits": fine
    "Welcome to the start > device = css #device": fine
