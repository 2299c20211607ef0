# Model-labelled. An entry is "fine", or says what needs an edit. A key is the natural one, or "none".
tuned:
  keys:
    All pages all pages list: name
    All public logs log event lines: log id
    Create account example wiki is made: none
    New pages items: name
    Pages that link to Tea what links here list: name
    Recent changes changes list: title
    Search results list: name
    Tags list: tag name
    Revision history page history: rev id
    Tea category: name
    User contributions contributions list: rev id
    User list items: name
    User rights member of: name
    User rights implicit member of: name
  entries:
    Footer > privacy policy = role link, name Privacy policy: fine
    Footer > about example wiki = role link, name About Example wiki: fine
    Footer > disclaimers = role link, name Disclaimers: fine
    Footer > powered by mediawiki = role link, name Powered by MediaWiki: fine
    Namespaces > page = role link, name Page: fine
    Namespaces > discussion = role link, name Discussion: fine
    Namespaces > special page = role link, name Special page: fine
    Navigation > main page = role link, name Main page: fine
    Navigation > recent changes = role link, name Recent changes: fine
    Navigation > random page = role link, name Random page: fine
    Navigation > help about mediawiki = role link, name Help about MediaWiki: fine
    "Personal tools > user = css #pt-userpage > a": fine
    Personal tools > talk = role link, name Talk: fine
    Personal tools > preferences = role link, name Preferences: fine
    Personal tools > watchlist = role link, name Watchlist: fine
    Personal tools > contributions = role link, name Contributions: fine
    Personal tools > log out = role link, name Log out: fine
    Site > more = role button, name More: fine
    Site > search = label Search: fine
    Site > search button = role button, name Search: fine
    Site > go = role button, name Go: fine
    Site > visit the main page = role link, name Visit the main page: fine
    "Site > simple search go = css #searchButton": junk
    Tools > what links here = role link, name What links here: fine
    Tools > related changes = role link, name Related changes: fine
    Tools > special pages = role link, name Special pages: fine
    Tools > printable version = role link, name Printable version: fine
    Tools > page information = role link, name Page information: fine
    Tools > atom = role link, name Atom: fine
    Tools > user contributions = role link, name User contributions: fine
    Tools > logs = role link, name Logs: fine
    Tools > block user = role link, name Block user: fine
    Tools > change user groups = role link, name Change user groups: fine
    Views > read = role link, name Read: fine
    Views > edit = role link, name Edit: fine
    Views > view history = role link, name View history: fine
    Views > watch = role link, name Watch: fine
    "All pages > heading = css #firstHeading": fine
    "All pages > display pages starting at = label Display pages starting at:": fine
    "All pages > display pages ending at = label Display pages ending at:": fine
    All pages > namespace = label Namespace:, options [role=option]: fine
    All pages > hide redirects = label Hide redirects: fine
    All pages > go = xpath .//button[normalize-space()="Go"]: fine
    All pages > all pages list = css .mw-allpages-chunk, collection "li": fine
    All pages all pages list > name = css a: fine
    All public logs > help = role link, name Help: fine
    "All public logs > heading = css #firstHeading": fine
    All public logs > type = css select[name=type] + * [role=combobox], options [role=option]: fine
    All public logs > performer = label Performer:, options [role=option]: fine
    All public logs > target = label Target (title or User:username for user):, options [role=option]: fine
    All public logs > search titles starting with this text = label Search titles starting with this text: fine
    All public logs > tag filter = label Tag filter:, options [role=option]: fine
    All public logs > patrol log = label Patrol log: fine
    All public logs > tag log = label Tag log: fine
    All public logs > user creation log = label User creation log: fine
    All public logs > show = role button, name Show: fine
    All public logs > log event lines = css .mw-logevent-loglines, collection "li": fine
    All public logs log event lines > log id = self true, attribute data-mw-logid: fine
    All public logs log event lines > date = css a[title="Special:Log"]: fine
    All public logs log event lines > user = css .mw-userlink: fine
    All public logs log event lines > talk = role link, name talk: fine
    All public logs log event lines > contribs = role link, name contribs: fine
    All public logs log event lines > block = role link, name block: fine
    All public logs log event lines > comment = css .comment: fine
    All public logs log event lines > text = self true: fine
    Block user > help = role link, name Help: fine
    "Block user > heading = css #firstHeading": fine
    Block user > username = placeholder UserName, 1.1.1.42, or 1.1.1.42/16, options [role=option]: fine
    Block user > sitewide = css input[value=sitewide]: fine
    Block user > partial = css input[value=partial]: fine
    Block user > account creation = label Account creation: fine
    Block user > editing their own talk page = label Editing their own talk page: fine
    Block user > select = css .oo-ui-buttonSelectWidget, options [role=option]: name
    Block user > expiry = css select[name=wpExpiry] + * [role=combobox], options [role=option]: fine
    Block user > expiry other = css input[name=wpExpiry-other]: fine
    Block user > reason = css select[name=wpReason] + * [role=combobox], options [role=option]: fine
    Block user > reason other = css input[name=wpReason-other]: fine
    Block user > automatically block the last ip = css input[name=wpAutoBlock]: fine
    Block user > watch this user's user and talk pages = label Watch this user's user and talk pages: fine
    Block user > apply block to logged-in users = label Apply block to logged-in users from this IP address: fine
    Block user > block this user = role button, name Block this user: fine
    Block user > unblock a username or ip address = role link, name Unblock a username or IP address: fine
    Block user > view existing blocks = role link, name View existing blocks: fine
    Block user > edit block reasons = role link, name Edit block reasons: fine
    "Change protection settings for Tea > heading = css #firstHeading": fine
    Change protection settings for Tea > edit = role group, name Edit: fine
    Change protection settings for Tea > edit > protect level edit = css select[name=mwProtect-level-edit] + * [role=combobox], options [role=option]: fine
    Change protection settings for Tea > edit > expires = label Expires:, options [role=option]: fine
    "Change protection settings for Tea > edit > other time = label Other time:": fine
    Change protection settings for Tea > unlock further protect options = label Unlock further protect options: fine
    Change protection settings for Tea > move = role group, name Move: fine
    Change protection settings for Tea > move > protect level move = css select[name=mwProtect-level-move] + * [role=combobox], options [role=option]: fine
    Change protection settings for Tea > move > expires = label Expires:, options [role=option]: fine
    "Change protection settings for Tea > move > other time = label Other time:": fine
    Change protection settings for Tea > protect pages included in this page = label Protect pages included in this page (cascading protection): fine
    Change protection settings for Tea > reason = label Reason:, options [role=option]: fine
    "Change protection settings for Tea > other additional reason = label Other/additional reason:": fine
    Change protection settings for Tea > watch this page = label Watch this page: fine
    Change protection settings for Tea > confirm = role button, name Confirm: fine
    Change protection settings for Tea > edit protection reasons = role link, name Edit protection reasons: fine
    Change protection settings for Tea > protection log warning = css .mw-warning-logempty: fine
    "Create account > heading = css #firstHeading": fine
    Create account > username = label Username: fine
    Create account > password = label Password: fine
    Create account > confirm password = label Confirm password: fine
    Create account > real name = label Real name (optional): fine
    Create account > reason = label Reason (publicly logged): fine
    Create account > create account = role button, name Create account: fine
    Create account > example wiki is made = css .mw-createacct-benefits-list, collection ".mw-number-text": junk
    Create account example wiki is made > title = css h3: junk
    Create account example wiki is made > name = css p: junk
    "Editing Tea > heading = css #firstHeading": fine
    Editing Tea > wikitext source editor = label Wikitext source editor: fine
    "Editing Tea > summary = label Summary:": fine
    Editing Tea > this is a minor edit = label This is a minor edit: fine
    Editing Tea > watch this page = label Watch this page: fine
    Editing Tea > save changes = role button, name Save changes: fine
    Editing Tea > show preview = role button, name Show preview: fine
    Editing Tea > show changes = role button, name Show changes: fine
    Editing Tea > cancel = role button, name Cancel: fine
    Editing Tea > editing help = role link, name Editing help: fine
    Move Tea > help = role link, name Help: fine
    "Move Tea > heading = css #firstHeading": fine
    "Move Tea > back = css #contentSub > a": fine
    Move Tea > new title = css select[name=wpNewTitleNs] + * [role=combobox], options [role=option]: name
    Move Tea > new title main = css input[name=wpNewTitleMain], options [role=option]: name
    "Move Tea > reason = label Reason:": fine
    Move Tea > leave a redirect behind = label Leave a redirect behind: fine
    Move Tea > watch source page and target page = label Watch source page and target page: fine
    Move Tea > move page = role button, name Move page: fine
    Move Tea > move log warning = css .mw-warning-logempty: fine
    New pages > help = role link, name Help: fine
    "New pages > heading = css #firstHeading": fine
    New pages > namespace = label Namespace:, options [role=option]: fine
    New pages > invert selection = label Invert selection: fine
    New pages > associated namespace = label Associated namespace: fine
    New pages > tag filter = label Tag filter:, options [role=option]: fine
    New pages > username = label Username:, options [role=option]: fine
    New pages > size mode = css input[name=size-mode]: fine
    New pages > bytes = css input[name=size]: fine
    New pages > show = role button, name Show: fine
    New pages > hide registered users = css a[href*="&hideliu="]: fine
    New pages > hide patrolled edits = css a[href*="&hidepatrolled="]: fine
    New pages > hide bots = css a[href*="&hidebots="]: fine
    New pages > show redirects = role link, name Show: fine
    'New pages > items = css #mw-content-text ul, collection "li"': fine
    New pages items > date = css a[href*="&oldid="]: fine
    New pages items > name = css .mw-newpages-pagename: fine
    New pages items > hist = role link, name hist: fine
    New pages items > edit = role link, name edit: fine
    New pages items > new pages length = css .mw-newpages-length: fine
    New pages items > user = css .mw-userlink: fine
    New pages items > talk = role link, name talk: fine
    New pages items > contribs = role link, name contribs: fine
    New pages items > block = role link, name block: fine
    New pages items > comment = css .comment: fine
    Pages that link to Tea > help = role link, name Help: fine
    "Pages that link to Tea > heading = css #firstHeading": fine
    "Pages that link to Tea > back = css #contentSub > a": fine
    Pages that link to Tea > page = label Page:, options [role=option]: fine
    Pages that link to Tea > namespace = label Namespace:, options [role=option]: fine
    Pages that link to Tea > hide transclusions = label Hide transclusions: fine
    Pages that link to Tea > hide links = label Hide links: fine
    Pages that link to Tea > hide redirects = label Hide redirects: fine
    Pages that link to Tea > go = xpath .//button[normalize-space()="Go"]: fine
    'Pages that link to Tea > what links here list = css #mw-whatlinkshere-list, collection "li"': fine
    Pages that link to Tea what links here list > name = css a[href^="/index.php/"]: fine
    Pages that link to Tea what links here list > links = role link, name ← links: fine
    Pages that link to Tea what links here list > edit = role link, name edit: fine
    Preferences > help = role link, name Help: fine
    "Preferences > heading = css #firstHeading": fine
    Preferences > user profile = role tab, name User profile: fine
    Preferences > appearance = role tab, name Appearance: fine
    Preferences > editing = role tab, name Editing: fine
    Preferences > recent changes = role tab, name Recent changes: fine
    Preferences > watchlist = role tab, name Watchlist: fine
    Preferences > search = role tab, name Search: fine
    "Preferences > username = label Username:": fine
    "Preferences > registration time = label Registration time:": fine
    "Preferences > real name = label Real name:": fine
    Preferences > change password = role button, name Change password: fine
    Preferences > language = label Language:, options [role=option]: fine
    Preferences > how do you prefer to be described = css input[name=wpgender]: fine
    "Preferences > new signature = label New signature:": fine
    Preferences > treat signature as wikitext = css input[name=wpfancysig]: fine
    Preferences > save = role button, name Save: fine
    Recent changes > help = role link, name Help: fine
    "Recent changes > heading = css #firstHeading": fine
    Recent changes > saved filters = role button, name Saved filters: fine
    Recent changes > hide = role button, name Hide: fine
    Recent changes > remove human = role button, name Remove 'Human (not bot)': holds data
    Recent changes > save current filter settings = role button, name Save current filter settings: fine
    Recent changes > clear all filters = role button, name Clear all filters: fine
    Recent changes > filter changes = label Filter changes (use menu or search for filter name): fine
    Recent changes > menu = css .oo-ui-icon-menu: fine
    Recent changes > filter results by namespace = role button, name Filter results by namespace: fine
    Recent changes > filter results using edit tags = role button, name Filter results using edit tags: fine
    Recent changes > live updates = role button, name Live updates: fine
    Recent changes > changes days = css .mw-rcfilters-ui-changesLimitAndDateButtonWidget .oo-ui-buttonElement-button: name
    Recent changes > collapse = role button, name Collapse: fine
    Recent changes > changes list = css .mw-changeslist, collection "table.mw-enhanced-rc": fine
    Recent changes changes list > toggle = css .mw-collapsible-toggle: fine
    Recent changes changes list > rc = css .mw-enhanced-rc: name
    Recent changes changes list > new page = css .newpage: fine
    Recent changes changes list > title = css .mw-changeslist-title: fine
    Recent changes changes list > history = css .mw-changeslist-history: fine
    Recent changes changes list > diff bytes = css .mw-diff-bytes: fine
    Recent changes changes list > changed by = css .changedby: fine
    Recent changes changes list > talk = css .mw-changeslist-line-inner-userTalkLink .mw-usertoollinks-talk: fine
    Recent changes changes list > contribs = css .mw-changeslist-line-inner-userTalkLink .mw-usertoollinks-contribs: fine
    Recent changes changes list > block = css .mw-changeslist-line-inner-userTalkLink .mw-usertoollinks-block: fine
    Recent changes changes list > comment = css .mw-changeslist-line-inner-comment .comment: fine
    Search results > help = role link, name Help: fine
    "Search results > heading = css #firstHeading": fine
    Search results > search example wiki = css input.oo-ui-inputWidget-input, options [role=option]: weak locator
    Search results > search = role button, name Search: fine
    Search results > content pages = role link, name Content pages: fine
    Search results > multimedia = role link, name Multimedia: fine
    Search results > everything = role link, name Everything: fine
    Search results > advanced = role link, name Advanced: fine
    Search results > search results = css .mw-search-results, collection "li": fine
    Search results list > name = css a[href^="/index.php/"]: fine
    Search results list > result = css .searchresult: fine
    Search results list > data = css .mw-search-result-data: name
    Tags > help = role link, name Help: fine
    "Tags > heading = css #firstHeading": fine
    "Tags > tag name = label Tag name:": fine
    "Tags > reason = label Reason:": fine
    Tags > create = role button, name Create: fine
    Tags > tags = css .mw-datatable, collection "tbody tr": fine
    Tags > sort by tag name = role columnheader, name Tag name: fine
    Tags > sort by appearance on change lists = role columnheader, name Appearance on change lists: fine
    Tags > sort by full description of meaning = role columnheader, name Full description of meaning: fine
    Tags > sort by source = role columnheader, name Source: fine
    Tags > sort by active = role columnheader, name Active?: fine
    Tags > sort by tagged changes = role columnheader, name Tagged changes: fine
    Tags list > tag name = css code: fine
    Tags list > appearance on change lists = column Appearance on change lists: fine
    Tags list > appearance on change lists > link = css a: fine
    Tags list > full description of meaning = column Full description of meaning: fine
    Tags list > source = column Source: fine
    Tags list > active = column Active?: fine
    Tags list > tagged changes = column Tagged changes: fine
    Tags list > actions = column Actions: fine
    Tags list > full description of meaning link = css .external: fine
    Tags list > tagged changes link = css a[title="Special:RecentChanges"]: fine
    "Tea: Revision history > help = role link, name Help": fine
    "Tea: Revision history > heading = css #firstHeading": fine
    "Tea: Revision history > view logs for this page = role link, name View logs for this page": fine
    'Tea: Revision history > filter revisions = xpath .//legend[contains(., "Filter revisions")]': fine
    "Tea: Revision history > compare selected revisions = css #mw-history-compare > div > input": locator counts places
    'Tea: Revision history > page history = css #pagehistory, collection "li"': fine
    Revision history page history > rev id = self true, attribute data-mw-revid: fine
    Revision history page history > prev = role link, name prev: fine
    Revision history page history > diff = css input[name=diff]: name
    Revision history page history > date = css .mw-changeslist-date: fine
    Revision history page history > user = css .mw-userlink: fine
    Revision history page history > talk = role link, name talk: fine
    Revision history page history > contribs = role link, name contribs: fine
    Revision history page history > block = role link, name block: fine
    Revision history page history > size = css .history-size: fine
    Revision history page history > diff bytes = css .mw-diff-bytes:not(.history-size): fine
    Revision history page history > comment = css .comment: fine
    Revision history page history > rollback = css a[href*="&action=rollback"]: fine
    Revision history page history > undo = role link, name undo: fine
    Revision history page history > cur = role link, name cur: fine
    Revision history page history > old id = css input[name=oldid]: name
    "Tea > heading = css #firstHeading": fine
    Tea > category link = role link, name Category: fine
    'Tea > category = css #mw-normal-catlinks ul, collection "li"': fine
    Tea > tools > permanent link = role link, name Permanent link: fine
    "Tea > footer > last modified = css #footer-info-lastmod": fine
    Tea category > name = css a: fine
    User contributions > help = role link, name Help: fine
    "User contributions > heading = css #firstHeading": fine
    User contributions > user = css .mw-contributions-user-tools > a[href^="/index.php?"]: weak locator
    User contributions > talk = role link, name talk: fine
    User contributions > block = role link, name block: fine
    User contributions > block log = role link, name block log: fine
    User contributions > uploads = role link, name uploads: fine
    User contributions > logs = role link, name logs: fine
    User contributions > deleted user contributions = role link, name deleted user contributions: fine
    User contributions > user rights management = role link, name user rights management: fine
    User contributions > search for contributions = xpath .//legend[contains(., "Search for contributions")]: fine
    User contributions > contributions list = css .mw-pager-body, collection "li": fine
    User contributions contributions list > rev id = self true, attribute data-mw-revid: fine
    User contributions contributions list > date = css .mw-changeslist-date: fine
    User contributions contributions list > diff = css .mw-changeslist-diff: fine
    User contributions contributions list > hist = role link, name hist: fine
    User contributions contributions list > diff bytes = css .mw-diff-bytes: fine
    User contributions contributions list > contributions title = css .mw-contributions-title: fine
    User contributions contributions list > comment = css .comment: fine
    User contributions contributions list > uctop = css .mw-uctop: name
    User contributions contributions list > rollback = css a[href*="&action=rollback"]: fine
    User contributions contributions list > new page = css .newpage: fine
    "User list > heading = css #firstHeading": fine
    User list > display users starting at = label Display users starting at:, options [role=option]: fine
    User list > group = label Group:, options [role=option]: fine
    User list > show only users with edits = label Show only users with edits: fine
    User list > show only users in temporary user groups = label Show only users in temporary user groups: fine
    User list > sort by creation date = label Sort by creation date: fine
    User list > sort in descending order = label Sort in descending order: fine
    User list > show = role button, name Show: fine
    'User list > items = css #mw-content-text ul, collection "li"': fine
    User list items > name = css .mw-userlink: fine
    User list items > talk = role link, name talk: fine
    User list items > contribs = role link, name contribs: fine
    User list items > block = role link, name block: fine
    User rights > help = role link, name Help: fine
    "User rights > heading = css #firstHeading": fine
    "User rights > enter a username = label Enter a username:": fine
    User rights > load user groups = role button, name Load user groups: fine
    "User rights > user = css #mw-userrights-form2 > fieldset > strong > a": locator counts places
    User rights > talk = role link, name talk: fine
    User rights > contribs = role link, name contribs: fine
    User rights > block = role link, name block: fine
    User rights > member of = xpath .//p[starts-with(normalize-space(), "Member of:")], collection "a": fine
    User rights > implicit member of = xpath .//p[starts-with(normalize-space(), "Implicit member of:")], collection "a": fine
    User rights > bot = label bot: fine
    User rights > administrator = label administrator: fine
    "User rights > administrator expires = css #mw-input-wpExpiry-sysop": fine
    User rights > interface administrator = label interface administrator: fine
    "User rights > interface administrator expires = css #mw-input-wpExpiry-interface-admin": fine
    User rights > bureaucrat = label bureaucrat: fine
    "User rights > bureaucrat expires = css #mw-input-wpExpiry-bureaucrat": fine
    User rights > suppressor = label suppressor: fine
    "User rights > reason = label Reason:": fine
    User rights > save user groups = role button, name Save user groups: fine
    User rights > user rights log warning = css .mw-warning-logempty: fine
    User rights member of > name = self true: fine
    User rights implicit member of > name = self true: fine
unseen:
  keys:
    Categories items: name
    File list rows: none
    Long pages list: none
    Long pages content text long pages: name
    Difference between revisions category: name
  entries:
    "All pages with prefix > heading = css #firstHeading": fine
    "All pages with prefix > display pages with prefix = label Display pages with prefix:": fine
    All pages with prefix > namespace = label Namespace:, options [role=option]: fine
    All pages with prefix > hide redirects = label Hide redirects: fine
    All pages with prefix > hide the prefix in results = label Hide the prefix in results: fine
    All pages with prefix > show = role button, name Show: fine
    Blocked users > help = role link, name Help: fine
    "Blocked users > heading = css #firstHeading": fine
    Blocked users > ip address username or block id = label IP address, username or block ID:, options [role=option]: fine
    Blocked users > hide temporary blocks = label Hide temporary blocks: fine
    Blocked users > hide indefinite blocks = label Hide indefinite blocks: fine
    Blocked users > hide autoblocks = label Hide autoblocks: fine
    Blocked users > hide account blocks = label Hide account blocks: fine
    Blocked users > hide single ip blocks = label Hide single IP blocks: fine
    Blocked users > hide range blocks = label Hide range blocks: fine
    Blocked users > type = label Type:, options [role=option]: fine
    Blocked users > items per page = label Items per page:, options [role=option]: fine
    Blocked users > search = xpath .//button[normalize-space()="Search"]: fine
    Categories > help = role link, name Help: fine
    "Categories > heading = css #firstHeading": fine
    Categories > display categories starting at = label Display categories starting at:, options [role=option]: fine
    Categories > show = role button, name Show: fine
    Categories > items = css .mw-spcontent ul, collection "li": fine
    Categories items > name = css a[href*="&action=edit"]: weak locator
    Delete Tea > help = role link, name Help: fine
    "Delete Tea > heading = css #firstHeading": fine
    Delete Tea > delete warning revisions = css .mw-delete-warning-revisions: name
    Delete Tea > page history = role link, name Page history: junk
    Delete Tea > message box warning = css .mw-message-box-warning: name
    Delete Tea > other pages = role link, name Other pages: junk
    "Delete Tea > reason = css #wpDeleteReasonList + * [role=combobox], options [role=option]": fine
    "Delete Tea > other additional reason = label Other/additional reason:": fine
    Delete Tea > watch this page = label Watch this page: fine
    Delete Tea > delete page = role button, name Delete page: fine
    Delete Tea > edit deletion reasons = role link, name Edit deletion reasons: fine
    Delete Tea > deletion log warning = css .mw-warning-logempty: fine
    Export pages > help = role link, name Help: fine
    "Export pages > heading = css #firstHeading": fine
    Export pages > main page = role link, name Main Page: junk
    "Export pages > add pages from category = label Add pages from category:": fine
    Export pages > add = role button, name Add: fine
    "Export pages > add pages manually = label Add pages manually:": fine
    Export pages > include only the current revision = label Include only the current revision, not the full history: fine
    Export pages > include templates = label Include templates: fine
    Export pages > save as file = label Save as file: fine
    Export pages > export = role button, name Export: fine
    External links search > help = role link, name Help: fine
    "External links search > heading = css #firstHeading": fine
    "External links search > search pattern = label Search pattern:": fine
    External links search > namespace = label Namespace:, options [role=option]: fine
    External links search > search = xpath .//button[normalize-space()="Search"]: fine
    File list > help = role link, name Help: fine
    "File list > heading = css #firstHeading": fine
    File list > items per page = label Items per page:, options [role=option]: fine
    File list > username = label Username:, options [role=option]: fine
    File list > include old versions of files = label Include old versions of files: fine
    File list > go = xpath .//button[normalize-space()="Go"]: fine
    File list > rows = css .mw-datatable, collection "tbody tr": fine
    File list > sort by date = role link, name Date: fine
    File list > sort by name = role link, name Name: fine
    File list > sort by size = role link, name Size: fine
    File list rows > date = column Date: fine
    File list rows > name = column Name: fine
    File list rows > thumbnail = column Thumbnail: fine
    File list rows > size = column Size: fine
    File list rows > user = column User: fine
    File list rows > description = column Description: fine
    File list rows > versions = column Versions: fine
    Import pages > help = role link, name Help: fine
    "Import pages > heading = css #firstHeading": fine
    "Import pages > input wpintro = css #mw-input-wpintro": junk
    Import pages > filename = placeholder No file is selected: weak locator
    Import pages > select a file = role button, name Select a file: fine
    "Import pages > interwiki prefix = label Interwiki prefix:": fine
    Import pages > assign edits = css input[name=assignKnownUsers]: fine
    "Import pages > comment = label Comment:": fine
    Import pages > import to original namespace = label Import to original namespace: fine
    "Import pages > import to a namespace = label Import to a namespace:": fine
    Import pages > namespace = css select[name=namespace] + * [role=combobox], options [role=option]: fine
    "Import pages > import as subpages of the following page = label Import as subpages of the following page:": fine
    Import pages > rootpage = css input[name=rootpage]: name
    Import pages > upload file = role button, name Upload file: fine
    "Long pages > heading = css #firstHeading": fine
    Long pages > long pages = css .mw-spcontent, collection ".mw-pager-navigation-bar": junk
    Long pages > content text long pages = css .special, collection "li": name
    Long pages list > prevlink = css .mw-prevlink: junk
    Long pages list > nextlink = css .mw-nextlink: junk
    Long pages list > numlink = css > a:nth-of-type(1): junk
    Long pages list > numlink text = css span.mw-numlink: junk
    Long pages list > numlink 2 = css > a:nth-of-type(2): junk
    Long pages list > numlink 3 = css > a:nth-of-type(3): junk
    Long pages list > numlink 4 = css > a:nth-of-type(4): junk
    Long pages list > text = self true: junk
    Long pages content text long pages > hist = role link, name hist: fine
    Long pages content text long pages > name = css a[href^="/index.php/"]: fine
    Long pages content text long pages > text = self true: fine
    Merge page histories > help = role link, name Help: fine
    "Merge page histories > heading = css #firstHeading": fine
    "Merge page histories > source page = label Source page:": fine
    "Merge page histories > destination page = label Destination page:": fine
    Merge page histories > show mergeable edits = role button, name Show mergeable edits: fine
    Protected pages > help = role link, name Help: fine
    "Protected pages > heading = css #firstHeading": fine
    Protected pages > namespace = label Namespace:, options [role=option]: fine
    Protected pages > permission = label Permission:, options [role=option]: fine
    Protected pages > restriction level = label Restriction level:, options [role=option]: fine
    Protected pages > indefinite protections only = label Indefinite protections only: fine
    Protected pages > cascading protections only = label Cascading protections only: fine
    Protected pages > hide redirects = label Hide redirects: fine
    Protected pages > size mode = css input[name=size-mode]: fine
    Protected pages > bytes = css input[name=size]: fine
    Protected pages > display pages = role button, name Display pages: fine
    "Tea: Difference between revisions > tools > permanent link = role link, name Permanent link": fine
    "Tea: Difference between revisions > footer > last modified = css #footer-info-lastmod": fine
    "Tea: Difference between revisions > heading = css #firstHeading": fine
    'Tea: Difference between revisions > revision = xpath .//a[contains(., "Revision as of")]': fine
    'Tea: Difference between revisions > edit = css #mw-diff-otitle1 a[href*="&action=edit"]': fine
    "Tea: Difference between revisions > user = css #mw-diff-otitle2 > a": fine
    "Tea: Difference between revisions > talk = css #mw-diff-otitle2 .mw-usertoollinks-talk": fine
    "Tea: Difference between revisions > contribs = css #mw-diff-otitle2 .mw-usertoollinks-contribs": fine
    "Tea: Difference between revisions > block = css #mw-diff-otitle2 .mw-usertoollinks-block": fine
    "Tea: Difference between revisions > diff otitle = css #mw-diff-otitle3": name
    "Tea: Difference between revisions > older edit = role link, name ← Older edit": fine
    'Tea: Difference between revisions > latest revision = xpath .//a[contains(., "Latest revision as of")]': fine
    "Tea: Difference between revisions > diff ntitle edit = css #mw-diff-ntitle1 > strong > span:nth-of-type(1) > a": name
    "Tea: Difference between revisions > undo = role link, name undo": fine
    "Tea: Difference between revisions > diff ntitle user = css #mw-diff-ntitle2 > a": name
    "Tea: Difference between revisions > diff ntitle talk = css #mw-diff-ntitle2 .mw-usertoollinks-talk": name
    "Tea: Difference between revisions > diff ntitle contribs = css #mw-diff-ntitle2 .mw-usertoollinks-contribs": name
    "Tea: Difference between revisions > diff ntitle block = css #mw-diff-ntitle2 .mw-usertoollinks-block": name
    'Tea: Difference between revisions > rollback edit = xpath .//a[contains(., "rollback")]': fine
    "Tea: Difference between revisions > diff ntitle = css #mw-diff-ntitle3": name
    "Tea: Difference between revisions > diff left = css #mw-diff-left-l1": junk
    "Tea: Difference between revisions > category link = role link, name Category": fine
    'Tea: Difference between revisions > category = css #mw-normal-catlinks ul, collection "li"': fine
    Difference between revisions category > name = css a: fine
