<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/"
               xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
               xmlns:xsd="http://www.w3.org/2001/XMLSchema">
  <soap:Body>
    <w:Forecast xmlns:w="urn:example:weather">
      <w:City xsi:type="xsd:string">Zürich</w:City>
      <w:High unit="°C">21.5</w:High>
    </w:Forecast>
  </soap:Body>
</soap:Envelope>
