<users>
  <user login="ann" token="${xmlunit.ignore}"/>
</users>
