/** What people write. */
export const TEXT_LISTS = {
  'text.comment': `<Looks good to me,This is really helpful,Nice work,That makes sense,Good point>. <Thanks!,Thanks for sharing.,Keep it up.>
    Could you <add more detail,give an example,share an update,take another look>?
    I had the same <problem,question,experience> last <week,month,year>.
    <Agreed,Not sure yet,Fair enough>. Let's <talk about it,pick this up,check again> on <Weekday>.
    This is <much better,clearer,a lot faster> than before.
    Any <news,update,progress> on this? <It has been a few days.,We need it by Friday.>
    <Works,All fine,No problems> <on my side,here,so far>.`,
  'text.review': `<Great,Excellent,Very good,Outstanding> <quality,value,service>. <Would recommend.,I will be back.,Five stars.,No complaints.>
    <Exactly as described,Better than I expected,Just what I needed>, and <the staff were helpful,the price was fair,there was no wait>.
    <Decent,Good enough,Fine> for the price, but <nothing special,a little slow,there is room to improve>.
    <Disappointing,Not worth the money,Not what I expected>. <Support never replied.,I asked for a refund.,I would look elsewhere.>
    <Second,Third,Fourth> time here and <still very happy,as good as ever,never a problem>.`,
  'text.description': `<Standard,Default,Basic,Extended,Custom> <setup,plan,option,package> for <new customers,small teams,the northern region,internal use,partners>
    <Monthly,Weekly,Quarterly,Annual> <review,summary,check,update> of <open items,recent activity,usage and costs,service levels>
    <Created,Updated,Added,Imported> <during the spring migration,at the customer's request,after the last audit,as part of onboarding>
    <Replaces,Extends,Follows on from> the <earlier version,pilot,previous arrangement>
    <Main,Backup,Temporary,Shared> entry for <the head office,daily operations,the sales team,field work>`,
  'text.note': `<Called,Emailed,Spoke to> the <customer,supplier,account manager>; <will follow up next week,waiting for a reply,no action needed>.
    <Checked,Approved,Confirmed,Reviewed> by <finance,the team lead,support,operations> on <Weekday>.
    <Waiting for,Still need> <approval,the signed form,more details,a purchase order>.
    <Moved,Rescheduled> to <Weekday> <morning,afternoon>.
    <Address,Contact details,Reference> <corrected,updated,verified> <by phone,by email>.
    Prefers to be contacted <by email,by phone,in the morning,after 5 pm>.`,
  'text.message': `<Hi,Hello,Good morning>, <could you send me an update,is this still available,can we move our call,did you get my last message>?
    Your <order,request,booking,payment> has been <received,confirmed,updated,processed>.
    <Thanks,Thank you> for <the quick reply,your help,letting me know>. <Talk soon.,Much appreciated.,I will take a look.>
    <Reminder,Please note>: your <appointment,delivery,renewal> is on <Weekday>.
    I will <get back to you,send the details,be there> <this afternoon,tomorrow,by the end of the week>.`,
  'text.subject': `<Question about,Problem with,Update on,Help with> <my order,my account,the last invoice,a delivery,the renewal>
    <Cannot,Unable to> <sign in,reset my password,download the report,change my address,complete checkout>
    <Request,Reminder,Follow-up>: <access to the dashboard,contract renewal,quarterly review,refund for a damaged item>
    <Invoice,Order,Ticket> <1000-9999> <is overdue,needs approval,was updated>
    <Prepare,Review,Update,Send> the <budget,release notes,onboarding guide,monthly report>`,
  'text.headline': `<5-12> <ways to,simple steps to,habits that help you> <save money,sleep better,work from home,travel light,cook faster>
    <A beginner's guide to,What we learned about,The future of,Getting started with,Rethinking> <remote work,home gardening,city cycling,solar power,personal finance,open data>
    Why <small teams,local shops,night trains,old libraries> are <making a comeback,here to stay,worth a second look>
    <Council,University,Museum,Port> <announces,approves,delays> <new budget,expansion plan,summer program>`,
  'text.summary': `<A new report,A recent survey,This week's analysis> <looks at,explains,questions> <what has changed since last year,why costs keep rising,who stands to gain>.
    <Officials,Researchers,Local groups> say that <a decision is expected next month,the first results are encouraging,more work is needed>.
    <What you need to know,The main points,Our short guide> <and what happens next,with advice from readers,in five minutes>.`,
  'text.reason': `<Requested by customer,Duplicate request,Entered by mistake,No longer needed,Details could not be verified>
    <Limit exceeded,Timed out,Missing information,Failed manual review,Correction>
    <Change of plans,Policy change,Routine review,Manual override,Expired>`,
  'text.instructions': `Leave <at the front desk,with a neighbor,by the side door,in the parcel locker>.
    <Call,Text,Ring the bell> <on arrival,before delivery>.
    <Handle with care,Keep upright,Keep dry,Signature required>.
    Deliver <before noon,after 5 pm,on weekdays only>.`,
  'text.question': `How <satisfied are you with,would you rate> <our service,your last visit,the delivery,the app>?
    How <often,long> do you <exercise,travel for work,use the app>?
    What could we <do better,add next,make simpler>?
    Would you <recommend us to a friend,buy from us again,like to hear from us>?`,
  'text.tag': `archived | beta | bestseller | eco | external | family | featured | gift | internal | limited | local | mobile
    new | outdoor | popular | premium | priority | promo | review | sale | seasonal | trending | urgent | verified`,
  'text.interest': `baking | camping | chess | cooking | cycling | fashion | film | fitness | football | gaming | gardening
    hiking | music | painting | photography | reading | running | science | swimming | technology | travel | yoga`,
  'text.codeName': `Alpine | Atlas | Aurora | Beacon | Cascade | Cedar | Cobalt | Comet | Coral | Delta | Ember | Falcon
    Granite | Harbor | Horizon | Juniper | Lakeside | Maple | Meridian | Nova | Onyx | Orion | Phoenix | Pioneer
    Quartz | Riverside | Sierra | Summit | Vega | Zenith`,
  'text.search': `<best,cheap,small,black,used> <backpack,desk lamp,headphones,kettle,office chair,running shoes,tent>
    <blender,keyboard,monitor,rain jacket,suitcase,yoga mat>< reviews, sale, deals,>
    <return policy,gift ideas,track my order,opening hours>`,
  'text.slug': '<classic,compact,deluxe,eco,modern,premium,travel>-<goods>-<1000-9999>',
};
